import { filterRowOf } from '@rolltop/core/internal/spreadsheet';
import { perLocale } from '@rolltop/validation/internal';
import { columnName } from './drawing/headers.js';
import type { SheetContext } from './use-sheet-context.js';

const listFormat = /* @__PURE__ */ perLocale((locale) => new Intl.ListFormat(locale));

/** The filtered model columns whose filter buttons do not show, because the column or the row of buttons is hidden. */
export function hiddenFilterColumns({ state, view }: SheetContext): number[] {
  if (state.filters.size === 0) return [];
  const row = filterRowOf(state);
  const isRowHidden = typeof row === 'number' && view.row.indexOf(row) < 0;
  return state.column
    .indexesOf(state.filters.keys())
    .filter((column) => isRowHidden || view.column.indexOf(column) < 0);
}

export function describeHiddenFilters(context: SheetContext, columns: readonly number[]): string {
  const names = listFormat(context.sheet.locale).format(columns.map((column) => columnName(context, column)));
  return context.translate('spreadsheet.hiddenFilters', { count: columns.length, names });
}

/** Clears the filters of model columns, as one undo step. */
export function clearFilters({ sheet, state }: SheetContext, columns: readonly number[]): void {
  state.change('filter', () => columns.forEach((column) => sheet.setFilter(column, null)));
}
