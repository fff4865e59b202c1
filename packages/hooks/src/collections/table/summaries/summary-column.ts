import type { Key, Summary } from '@rolltop/core';
import { summarizeValues } from '@rolltop/core/internal/collections';
import { groupedText } from '../cell-text.js';
import type { AnyColumn, ReadyColumn } from '../columns/define-column.js';
import type { ExclusionState } from './use-exclusions.js';

/** A last column that sums up each row. */
export interface SummaryColumn<Item> extends Pick<
  AnyColumn<Item>,
  'header' | 'label' | 'width' | 'format' | 'cell' | 'pinned' | 'group'
> {
  /** The `id` of each column that it takes in. */
  readonly of: readonly string[];
  readonly summary: Summary;
  /** Names it in the sort and the layout. @defaultValue 'summary' */
  readonly id?: string;
}

/** A column of summaries knows where its values come from, so that its own summary is of those and not of theirs. */
export type SummedColumn<Item> = ReadyColumn<Item> & { readonly sources?: readonly ReadyColumn<Item>[] };

/** A mean is cut short for show, unless its column has a format of its own. */
function rounded(value: unknown, { summary, format }: Pick<AnyColumn<never>, 'summary' | 'format'>): unknown {
  if (summary !== 'mean' || format || typeof value !== 'number') return value;
  return Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2));
}

/**
 * A result as its column writes its values. A count is no such value, and a function's words are its own. Plain numbers
 * show ungrouped, as they may be years or ids, but what is added up is a quantity.
 */
export function summaryText<Item>(result: unknown, column: ReadyColumn<Item>, locale: string): string {
  const { summary, write } = column;
  if (!summary || result == null) return '';
  if (summary === 'count') return Number(result).toLocaleString(locale);
  const isPlain = !column.format && !column.editor;
  if (isPlain && (summary === 'sum' || summary === 'mean')) return groupedText(rounded(result, column), locale);
  return typeof summary === 'function' && typeof result === 'string' ? result : write(rounded(result, column));
}

export function toSummaryColumn<Item>(
  { of, ...column }: SummaryColumn<Item>,
  columns: readonly ReadyColumn<Item>[],
  excluded: Pick<ExclusionState<Key>, 'rows' | 'columns'>,
  keyOf: (item: Item) => Key,
  locale: string,
): AnyColumn<Item> & Pick<SummedColumn<Item>, 'sources'> {
  const sources = columns.filter(({ id }) => of.includes(id) && !excluded.columns.has(id));
  function value(item: Item): unknown {
    if (excluded.rows.size > 0 && excluded.rows.has(keyOf(item))) return null;
    return rounded(
      summarizeValues(
        column.summary,
        sources.map(({ read }) => read(item)),
        locale,
      ),
      column,
    );
  }
  const format = column.format ?? (column.summary === 'sum' ? groupedText : undefined);
  return { id: 'summary', align: 'end', pinned: 'end', width: 110, ...column, format, value, sources };
}
