import type { Message, MessageParams, Messages } from '@rolltop/validation';

/** The language that a converter reads and writes in. */
export interface ConverterContext {
  /** A BCP 47 tag, such as `de-DE`. */
  readonly locale: string;
  /** The app's catalog, for labels that are keys. */
  readonly messages?: Messages;
}

/** Why a text could not be parsed. */
export interface ParseFailure {
  readonly valid: false;
  /** The code of the issue. Its message has the catalog key `validation.<code>`. @defaultValue 'format' */
  readonly code?: string;
  /** A message that says how to fix the text, or a catalog key. */
  readonly message?: Message;
  /** Values for the placeholders of the message. */
  readonly params?: MessageParams;
}

export type ParseResult<Value> = { readonly valid: true; readonly value: Value } | ParseFailure;

/** Turns text into a value and back, for fields, cells, the clipboard and files alike. */
export interface Converter<Value> {
  /** Reads a text. It never throws on bad input. */
  parse(text: string, context: ConverterContext): ParseResult<Value>;
  /** Writes a value as text that `parse` can read back. */
  format(value: Value, context: ConverterContext): string;
}

export function parseSuccess<Value>(value: Value): ParseResult<Value> {
  return { valid: true, value };
}

export function parseFailure(code: string, params?: MessageParams): ParseFailure {
  return { valid: false, code, params };
}
