import type { AxisSizes } from '@rolltop/core/internal/base';
import type { CSSProperties, HTMLAttributes } from 'react';
import type { VirtualColumn } from '../../../base/scrolling/use-mounted-columns.js';

/** A row of group headings, above the column headings. */
export interface HeaderGroupRow {
  readonly props: HTMLAttributes<HTMLElement>;
  /** One entry for each run of columns in the same group. `label` is empty above columns that are in no group. */
  readonly groups: readonly {
    readonly label: string;
    readonly props: HTMLAttributes<HTMLElement>;
    /** For an element around the label, which keeps it in view while any of its group is. */
    readonly labelProps: { readonly style: CSSProperties };
  }[];
}

const pathOf = ({ group = [] }: GroupedColumn): readonly string[] => (typeof group === 'string' ? [group] : group);

interface GroupedColumn {
  readonly group?: string | readonly string[];
}

const countGroupRows = (columns: readonly GroupedColumn[]): number =>
  columns.reduce((most, column) => Math.max(most, pathOf(column).length), 0);

/** Builds the rows of group headings. A group is split if its columns are not adjacent, or only some are pinned. */
export function headerGroups(
  columns: readonly GroupedColumn[],
  sizes: AxisSizes,
  mounted: readonly VirtualColumn[],
): HeaderGroupRow[] {
  const pinnedStyles = new Map(mounted.flatMap(({ index, style }) => (style.position ? [[index, style]] : [])));
  /** -1 for a column pinned at the start, 1 for one pinned at the end, and 0 for one that scrolls. */
  function sideOf(index: number): number {
    const style = pinnedStyles.get(index);
    if (!style) return 0;
    return style.insetInlineEnd === undefined ? -1 : 1;
  }
  const pinnedStartWidth = sizes.startOf([...pinnedStyles.keys()].filter((index) => sideOf(index) < 0).length);

  return Array.from({ length: countGroupRows(columns) }, (_, level) => {
    const names = columns.map((column, index) => JSON.stringify([sideOf(index), pathOf(column).slice(0, level + 1)]));
    const starts = names.flatMap((name, index) => (name === names[index - 1] ? [] : [index]));
    const groups = starts.map((first, at) => {
      const next = starts[at + 1] ?? columns.length;
      const label = pathOf(columns[first]!)[level] ?? '';
      const width = sizes.startOf(next) - sizes.startOf(first);
      const style = { ...pinnedStyles.get(first), insetInlineEnd: pinnedStyles.get(next - 1)?.insetInlineEnd, width };
      return {
        label,
        props: {
          role: label ? 'columnheader' : 'gridcell',
          'aria-colindex': first + 1,
          'aria-colspan': next - first,
          style,
        },
        labelProps: {
          style: {
            position: 'sticky',
            insetInlineStart: pinnedStyles.has(first) ? undefined : pinnedStartWidth,
          } as const,
        },
      };
    });
    return { groups, props: { role: 'row', 'aria-rowindex': level + 1, style: { display: 'flex' } } };
  });
}
