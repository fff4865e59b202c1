import type { Choice, ChoiceValue } from '../../../base/converters/choice.js';
import type { SortDirection } from '../../../collections/sorting/sort-state.js';
import type { CellType, CellValue } from '../cells/cell-type.js';
import type { EnteredCellValue } from '../cells/content.js';
import type { CellSettings, LineGroup, LineSettings } from '../cells/settings.js';
import type { CellPosition, CellRange } from '../ranges.js';

export const FORMAT = 'rolltop-sheet';
export const VERSION = 1;

/** Settings in a `SheetDocument`, where `type` is a key of the document's `types`. */
export type StoredCellSettings<Settings extends CellSettings> = Omit<Settings, 'type'> & { readonly type?: string };

/** A cell type in a `SheetDocument`. */
export interface StoredCellType {
  /** The kind of type. `'app'` marks a type that contains code, and so must be passed to `sheetFromJSON`. */
  readonly kind: Exclude<CellType['kind'], 'custom'> | 'app';
  readonly name?: string;
  readonly align?: CellType['align'];
  readonly rules?: string | readonly string[];
  readonly format?: object;
  readonly choices?: readonly (ChoiceValue | Choice)[];
}

/** The rows or the columns in a `SheetDocument`. */
export interface StoredSheetAxis {
  readonly count: number;
  readonly size?: number;
  /** The size that `levelRows` has given to every row. */
  readonly levelSize?: number;
  readonly lines: readonly (StoredCellSettings<LineSettings> & { readonly index: number; readonly size?: number })[];
  readonly hidden: readonly number[];
  readonly frozen: readonly number[];
  readonly groups: readonly LineGroup[];
}

/** A sheet as plain data. All indexes are of the model. */
export interface SheetDocument {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly locale?: string;
  readonly locked: boolean;
  readonly canGrow: boolean;
  readonly types: Readonly<Record<string, StoredCellType>>;
  readonly rows: StoredSheetAxis;
  readonly columns: StoredSheetAxis;
  /** Runs of filled cells. Each run starts at its position and continues down the column. */
  readonly values: readonly (CellPosition & {
    readonly down: readonly (NonNullable<CellValue> | EnteredCellValue)[];
  })[];
  readonly cells: readonly (CellPosition & StoredCellSettings<CellSettings>)[];
  readonly merges: readonly CellRange[];
  readonly sort?: { readonly rows: readonly number[]; readonly column?: number; readonly direction?: SortDirection };
  readonly filterRow?: number | 'header';
  readonly filters: readonly {
    readonly column: number;
    readonly values: readonly CellValue[];
    /** The rows that the filter hides. */
    readonly rows: readonly number[];
  }[];
}
