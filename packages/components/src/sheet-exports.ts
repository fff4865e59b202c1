export { Spreadsheet, type SpreadsheetProps } from './spreadsheet/spreadsheet.js';
