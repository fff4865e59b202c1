import type { Key, Summary } from '@rolltop/core';
import { summarizeValues } from '@rolltop/core/internal/collections';
import { groupedText } from '../cell-text.js';
import type { AnyTableColumn, ResolvedColumn } from '../columns/define-column.js';
import type { ExclusionState } from './use-exclusions.js';

/** A last column that summarizes each row. */
export interface SummaryColumn<Item> extends Pick<
  AnyTableColumn<Item>,
  'header' | 'label' | 'width' | 'format' | 'cell' | 'pinned' | 'group'
> {
  /** The ids of the columns to summarize. */
  readonly of: readonly string[];
  readonly summary: Summary;
  /** The column's id in the sort and the layout. @defaultValue 'summary' */
  readonly id?: string;
}

/** The summary column lists its `sources`, so that its footer summarizes their cells and not the row summaries. */
export type SummedColumn<Item> = ResolvedColumn<Item> & { readonly sources?: readonly ResolvedColumn<Item>[] };

/** Rounds a mean for display, unless its column has a `format`. */
function rounded(value: unknown, { summary, format }: Pick<AnyTableColumn<never>, 'summary' | 'format'>): unknown {
  if (summary !== 'mean' || format || typeof value !== 'number') return value;
  return Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2));
}

/**
 * Formats a summary as its column formats values, except for a count and for text from a summary function. Sums and
 * means get grouped digits: a cell may be a year or an id, but a sum is a quantity.
 */
export function summaryText<Item>(result: unknown, column: ResolvedColumn<Item>, locale: string): string {
  const { summary, write } = column;
  if (!summary || result == null) return '';
  if (summary === 'count') return Number(result).toLocaleString(locale);
  const isPlain = !column.format && !column.editor;
  if (isPlain && (summary === 'sum' || summary === 'mean')) return groupedText(rounded(result, column), locale);
  return typeof summary === 'function' && typeof result === 'string' ? result : write(rounded(result, column));
}

export function toSummaryColumn<Item>(
  { of, ...column }: SummaryColumn<Item>,
  columns: readonly ResolvedColumn<Item>[],
  excluded: Pick<ExclusionState<Key>, 'rows' | 'columns'>,
  keyOf: (item: Item) => Key,
  locale: string,
): AnyTableColumn<Item> & Pick<SummedColumn<Item>, 'sources'> {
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
