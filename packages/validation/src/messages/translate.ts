import { pluralOf, writeNumber } from './numbers.js';

/** The values that a message may show, each in place of its `{name}`. */
export type MessageParams = Readonly<Record<string, unknown>>;

/** Texts by plural category, chosen by the `count` param. */
export type PluralMessage = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

/** A text with `{name}` placeholders, its plural forms, or a function that returns the text. */
export type Message = string | PluralMessage | ((params: MessageParams, locale: string) => string);

/** Messages by key, such as `'table.empty'`. */
export type Messages = Readonly<Record<string, Message>>;

/** One feature's built-in messages. */
export type Catalog<Name extends string> = Readonly<Record<'en' | 'es', Readonly<Record<Name, Message>>>>;

/** The locale to translate into, and the app's messages, which override the built-in ones. */
export interface LanguageSettings {
  readonly locale?: string;
  readonly messages?: Messages;
}

export const DEFAULT_LOCALE = 'en-US';

/** Returns `locale`, or throws if it is not a valid language tag. */
export function checkLocale<Locale extends string | undefined>(locale: Locale): Locale {
  try {
    Intl.getCanonicalLocales(locale);
    return locale;
  } catch {
    throw new RangeError(`Rolltop: locale "${locale}" is not a language tag. Write it like "en-US" or "es".`);
  }
}

export function lookUp(messages: Messages | undefined, key: string): Message | undefined {
  return messages && Object.hasOwn(messages, key) ? messages[key] : undefined;
}

export function formatMessage(message: Message, params: MessageParams, locale: string): string {
  if (typeof message === 'function') return message(params, locale);
  const text =
    typeof message === 'string' ? message : (message[pluralOf(Number(params.count), locale)] ?? message.other);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(params, name)) return placeholder;
    const value = params[name];
    return typeof value === 'number' ? writeNumber(value, locale) : String(value);
  });
}

/**
 * Translates `key` from the app's messages, or else from `catalog`: Spanish for a Spanish locale, English for any
 * other. An unknown key is returned as it is.
 */
export function translate<Name extends string>(
  catalog: Catalog<Name>,
  key: Name,
  params: MessageParams = {},
  { locale = DEFAULT_LOCALE, messages }: LanguageSettings = {},
): string {
  const builtIn = /^es\b/i.test(locale) ? catalog.es : catalog.en;
  const message = lookUp(messages, key) ?? lookUp(builtIn, key);
  return message === undefined ? key : formatMessage(message, params, locale);
}
