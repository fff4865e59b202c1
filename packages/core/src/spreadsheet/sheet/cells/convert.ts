import { toIssue } from '@rolltop/validation/internal';
import type { ConverterContext, ParseFailure } from '../../../base/converters/converter.js';
import { failureFinding } from '../../../base/converters/failure-finding.js';
import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import { type CellType, type CellValue, isCellValue } from './cell-type.js';
import { type CellContent, readUntyped, withLocale, valueOf, formatContent } from './content.js';
import { withAllDigits } from './number-style.js';

/** What is written to a cell: a text to read, a value, or a value with the text that it was shown as. */
export interface CellInput {
  readonly text?: string;
  readonly value?: CellValue;
  /** The locale that `value` is written in, if `value` is a text and the locale is known. */
  readonly locale?: string;
}

/** Returns the message for a refused input. It is built on demand, since a paste may be refused a million times. */
export type RejectReason = (label: string) => string;

function convertUntyped(input: CellInput, context: ConverterContext): CellContent | null {
  const { text, value } = input;
  if (typeof value === 'string' && input.locale) return withLocale(value, input.locale);
  if (value !== undefined && (typeof value !== 'number' || text === undefined)) return value;
  const read = readUntyped(text!, context);
  if (value === undefined || valueOf(read) === value) return read;
  // An amount or a percentage is stored with its text, so that the cell still shows the unit.
  const { locale } = context;
  const fullText = readAnyNumber(text!, locale)?.unit ? withAllDigits(text!, value, locale) : undefined;
  return fullText === undefined ? value : { value, input: fullText, locale };
}

function convertTyped({ text, value }: CellInput, type: CellType, context: ConverterContext): CellValue | ParseFailure {
  if (value === null || (value ?? text) === '') return null;
  const keepsText = type.kind === 'text' && text !== undefined;
  if (keepsText && typeof value === 'number') return withAllDigits(text, value, context.locale) ?? text;
  if (value !== undefined && !keepsText && type.accepts(value, context)) return value;
  // The unrounded value is parsed instead of its text: 2.4 may be shown as "2", which would pass for an integer.
  const inFull = text === undefined || (typeof value === 'number' && type.kind === 'integer');
  const read = type.converter.parse(inFull ? formatContent(value, undefined, context) : text, context);
  return read.valid ? read.value : read;
}

/** What a cell of `type` stores for `input`: the content, `undefined` for an empty cell, or why it is refused. */
export function convertInput(
  input: CellInput,
  type: CellType | undefined,
  context: ConverterContext,
): CellContent | undefined | RejectReason {
  if (!type) {
    const content = convertUntyped(input, context);
    return content === null || content === '' ? undefined : content;
  }
  const read = convertTyped(input, type, context);
  if (read !== null && typeof read === 'object') {
    return (label) => toIssue({ ...failureFinding(read), label }, context).message;
  }
  const { validator } = type;
  const validation = validator?.validate(read, context);
  if (validation?.valid === false) {
    return (label) =>
      validator!.validate(read, { ...context, label }).issues.find(({ severity }) => severity === 'error')!.message;
  }
  const value = validation && isCellValue(validation.value) ? validation.value : read;
  return value === null || value === '' ? undefined : value;
}
