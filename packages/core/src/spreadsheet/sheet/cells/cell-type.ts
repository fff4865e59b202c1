import type { Rules, Validator } from '@rolltop/validation';
import type { Choices } from '../../../base/converters/choice.js';
import type { Converter, ConverterContext } from '../../../base/converters/converter.js';

/** What a cell holds. Empty is `null`, and a date is `'YYYY-MM-DD'`. */
export type CellValue = string | number | boolean | null;

/** The options that every cell type takes. */
export interface CellTypeOptions {
  /** The type's key in the spreadsheet's `editors` and in a stored sheet. @defaultValue the type's kind */
  readonly name?: string;
  /** Validation rules that a value must pass. They cannot be async. @defaultValue none */
  readonly rules?: Rules;
  /** How values are aligned in the cell. @defaultValue the end for numbers and dates */
  readonly align?: 'start' | 'center' | 'end';
}

/** Defines which values a cell accepts, and how they are parsed and shown. Create one with `cellTypes`. */
export interface CellType {
  readonly kind: 'text' | 'number' | 'integer' | 'date' | 'boolean' | 'list' | 'custom';
  readonly name: string;
  readonly align: 'start' | 'center' | 'end';
  /** Reads what is typed, and writes a value in full for its editor. */
  readonly converter: Converter<CellValue>;
  /** Formats a value for display in its cell. The text may be rounded. */
  readonly show: (value: CellValue, context: ConverterContext) => string;
  /** Whether a value belongs to this type without any conversion. */
  readonly accepts: (value: NonNullable<CellValue>, context: ConverterContext) => boolean;
  readonly validator: Validator | undefined;
  /** A list's choices. */
  readonly choices?: Choices;
  /** The options that the type was made with. */
  readonly options: CellTypeOptions;
}

export function isCellValue(value: unknown): value is CellValue {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
