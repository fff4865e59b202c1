import type { CellType } from './cell-type.js';

/** What a cell has besides its value. A cell's own settings override its row's, which override its column's. */
export interface CellSettings {
  /** The type of value that the cell takes. @defaultValue anything */
  readonly type?: CellType;
  /** Refuses every new value. @defaultValue false */
  readonly readOnly?: boolean;
  /** A class for the cell's element. @defaultValue none */
  readonly className?: string;
  /** A note that shows beside the cell. @defaultValue none */
  readonly note?: string;
  /** Which of the spreadsheet's `renderers` draws the cell. @defaultValue none */
  readonly renderer?: string;
  /** Whether the selection's outline is drawn on the cell. @defaultValue true */
  readonly outline?: boolean;
}

/** A row's or a column's own settings, and those of its cells. */
export interface LineSettings extends CellSettings {
  /** Replaces the row's number or the column's letters. @defaultValue none */
  readonly header?: string;
  /** Whether a user can resize the row or column. @defaultValue true */
  readonly resizable?: boolean;
}

export interface RowSettings extends LineSettings {
  /** In pixels at full zoom. @defaultValue the sheet's `rowHeight` */
  readonly height?: number;
}

export interface ColumnSettings extends LineSettings {
  /** In pixels at full zoom. @defaultValue the sheet's `columnWidth` */
  readonly width?: number;
}

/** Rows or columns that fold away together. */
export interface LineGroup {
  readonly start: number;
  readonly count: number;
  readonly folded: boolean;
}

/** Applies `changes` to `settings`. An `undefined` value removes a setting. Returns `undefined` if none is left. */
export function mergeSettings<Settings extends object>(
  settings: Settings | undefined,
  changes: Settings,
): Settings | undefined {
  const entries = Object.entries({ ...settings, ...changes }).filter(([, value]) => value !== undefined);
  // The cast is safe, because every setting is optional.
  return entries.length > 0 ? (Object.fromEntries(entries) as Settings) : undefined;
}
