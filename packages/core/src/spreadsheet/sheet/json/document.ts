import type { Choice, ChoiceValue } from '../../../base/converters/choice.js';
import type { SortDirection } from '../../../collections/sorting/sort-state.js';
import type { CellType, CellValue } from '../cells/cell-type.js';
import type { Entered } from '../cells/content.js';
import type { CellSettings, LineGroup, LineSettings } from '../cells/settings.js';
import type { CellPosition, CellRange } from '../ranges.js';

export const FORMAT = 'rolltop-sheet';
export const VERSION = 1;

/** Settings with their type as its key in `types`. */
export type Stored<Settings extends CellSettings> = Omit<Settings, 'type'> & { readonly type?: string };

export interface StoredType {
  /** `'app'` for a type with code in it, which `sheetFromJSON` must be given. */
  readonly kind: Exclude<CellType['kind'], 'custom'> | 'app';
  readonly name?: string;
  readonly align?: CellType['align'];
  readonly rules?: string | readonly string[];
  readonly format?: object;
  readonly choices?: readonly (ChoiceValue | Choice)[];
}

export interface StoredAxis {
  readonly count: number;
  readonly size?: number;
  /** The size that a command has given to all. */
  readonly levelSize?: number;
  readonly lines: readonly (Stored<LineSettings> & { readonly index: number; readonly size?: number })[];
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
  readonly types: Readonly<Record<string, StoredType>>;
  readonly rows: StoredAxis;
  readonly columns: StoredAxis;
  /** Stretches of filled cells, each down a column from its position. */
  readonly values: readonly (CellPosition & { readonly down: readonly (NonNullable<CellValue> | Entered)[] })[];
  readonly cells: readonly (CellPosition & Stored<CellSettings>)[];
  readonly merges: readonly CellRange[];
  readonly sort?: { readonly rows: readonly number[]; readonly column?: number; readonly direction?: SortDirection };
  readonly filterRow?: number | 'header';
  readonly filters: readonly {
    readonly column: number;
    readonly values: readonly CellValue[];
    /** The rows that it hides. */
    readonly rows: readonly number[];
  }[];
}
