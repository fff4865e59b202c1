import type { Sizes } from '@rolltop/core/internal/base';
import type { CSSProperties, HTMLAttributes } from 'react';
import type { VirtualColumn } from '../../../base/scrolling/use-mounted-columns.js';

/** A row of headings above the columns' own. */
export interface HeaderGroupRow {
  readonly props: HTMLAttributes<HTMLElement>;
  /** One for each run of columns in the same group. Over columns in none, the `label` is empty. */
  readonly groups: readonly {
    readonly label: string;
    readonly props: HTMLAttributes<HTMLElement>;
    /** For an element around the label, which keeps it in view while any of its group is. */
    readonly labelProps: { readonly style: CSSProperties };
  }[];
}

const pathOf = ({ group = [] }: Grouped): readonly string[] => (typeof group === 'string' ? [group] : group);

interface Grouped {
  readonly group?: string | readonly string[];
}

const countGroupRows = (columns: readonly Grouped[]): number =>
  columns.reduce((most, column) => Math.max(most, pathOf(column).length), 0);

/** The rows of group headings. A group whose columns are apart, or on both sides of a pin, shows in parts. */
export function headerGroups(
  columns: readonly Grouped[],
  sizes: Sizes,
  mounted: readonly VirtualColumn[],
): HeaderGroupRow[] {
  const stuck = new Map(mounted.flatMap(({ index, style }) => (style.position ? [[index, style]] : [])));
  const sideOf = (index: number): number =>
    !stuck.has(index) ? 0 : stuck.get(index)!.insetInlineEnd === undefined ? -1 : 1;
  const covered = sizes.startOf([...stuck.keys()].filter((index) => sideOf(index) < 0).length);

  return Array.from({ length: countGroupRows(columns) }, (_, level) => {
    const names = columns.map((column, index) => JSON.stringify([sideOf(index), pathOf(column).slice(0, level + 1)]));
    const starts = names.flatMap((name, index) => (name === names[index - 1] ? [] : [index]));
    const groups = starts.map((first, at) => {
      const next = starts[at + 1] ?? columns.length;
      const label = pathOf(columns[first]!)[level] ?? '';
      const width = sizes.startOf(next) - sizes.startOf(first);
      const style = { ...stuck.get(first), insetInlineEnd: stuck.get(next - 1)?.insetInlineEnd, width };
      return {
        label,
        props: {
          role: label ? 'columnheader' : 'gridcell',
          'aria-colindex': first + 1,
          'aria-colspan': next - first,
          style,
        },
        labelProps: {
          style: { position: 'sticky', insetInlineStart: stuck.has(first) ? undefined : covered } as const,
        },
      };
    });
    return { groups, props: { role: 'row', 'aria-rowindex': level + 1, style: { display: 'flex' } } };
  });
}
