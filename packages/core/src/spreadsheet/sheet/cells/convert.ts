import { toIssue } from '@rolltop/validation/internal';
import type { ConverterContext, ParseFailure } from '../../../base/converters/converter.js';
import { failureFinding } from '../../../base/converters/failure-finding.js';
import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import { type CellType, type CellValue, isCellValue } from './cell-type.js';
import { type Content, readUntyped, spelledIn, valueOf, writeContent } from './content.js';
import { withAllDigits } from './number-style.js';

/** What is offered to a cell: a text to read, a value, or a value with the text that it was shown as. */
export interface CellInput {
  readonly text?: string;
  readonly value?: CellValue;
  /** The locale that a `value` which is a text is spelled in, where that is known. */
  readonly locale?: string;
}

/** Words why an offer was refused. Wording is left until it is read, since a paste may be refused a million times. */
export type RejectReason = (label: string) => string;

function untyped(offer: CellInput, context: ConverterContext): Content | null {
  const { text, value } = offer;
  if (typeof value === 'string' && offer.locale) return spelledIn(value, offer.locale);
  if (value !== undefined && (typeof value !== 'number' || text === undefined)) return value;
  const read = readUntyped(text!, context);
  if (value === undefined || valueOf(read) === value) return read;
  // An amount or a percentage goes on showing its unit.
  const { locale } = context;
  const input = readAnyNumber(text!, locale)?.unit ? withAllDigits(text!, value, locale) : undefined;
  return input === undefined ? value : { value, input, locale };
}

function typed({ text, value }: CellInput, type: CellType, context: ConverterContext): CellValue | ParseFailure {
  if (value === null || (value ?? text) === '') return null;
  const keepsText = type.kind === 'text' && text !== undefined;
  if (keepsText && typeof value === 'number') return withAllDigits(text, value, context.locale) ?? text;
  if (value !== undefined && !keepsText && type.accepts(value, context)) return value;
  // A number is read in full: the text of 2.4 may be "2", which would pass for a whole number.
  const inFull = text === undefined || (typeof value === 'number' && type.kind === 'integer');
  const read = type.converter.parse(inFull ? writeContent(value, undefined, context) : text, context);
  return read.valid ? read.value : read;
}

/** What a cell of `type` stores for `offer`, which is `undefined` if that is nothing, or why it will not have it. */
export function convert(
  offer: CellInput,
  type: CellType | undefined,
  context: ConverterContext,
): Content | undefined | RejectReason {
  if (!type) {
    const content = untyped(offer, context);
    return content === null || content === '' ? undefined : content;
  }
  const read = typed(offer, type, context);
  if (read !== null && typeof read === 'object') {
    return (label) => toIssue({ ...failureFinding(read), label }, context).message;
  }
  const { validator } = type;
  const verdict = validator?.validate(read, context);
  if (verdict?.valid === false) {
    return (label) =>
      validator!.validate(read, { ...context, label }).issues.find(({ severity }) => severity === 'error')!.message;
  }
  const value = verdict && isCellValue(verdict.value) ? verdict.value : read;
  return value === null || value === '' ? undefined : value;
}
