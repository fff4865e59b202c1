export type { SpreadsheetCell, SpreadsheetHeader, SpreadsheetRow } from './spreadsheet/drawing/parts.js';
export type { SheetPicker, SpreadsheetApi, SpreadsheetOptions } from './spreadsheet/options.js';
export type { SpreadsheetFilter } from './spreadsheet/use-sheet-filter.js';
export { useSheetSummary } from './spreadsheet/use-sheet-summary.js';
export { type SpreadsheetResult, useSpreadsheet } from './spreadsheet/use-spreadsheet.js';
