import { signal } from '@preact/signals-core';
import type { Messages } from '@rolltop/validation';
import { checkLocale, DEFAULT_LOCALE, isSameValue, type LanguageSettings } from '@rolltop/validation/internal';
import type { ConverterContext } from '../../base/converters/converter.js';

/** The locale and messages of a model. */
export interface LanguageOptions {
  /** The language of messages, numbers and dates. @defaultValue the provider's in React, else 'en-US' */
  readonly locale?: string;
  /** The app's catalog, added to the provider's. Labels and messages may be its keys. */
  readonly messages?: Messages;
}

/** A model whose locale and messages can change while it is in use. */
export interface Translatable {
  /** Changes the locale. Pass `undefined` to use the provider's locale again. */
  setLocale(locale: string | undefined): void;
  /** Replaces the `messages` option. */
  setMessages(messages: Messages | undefined): void;
}

/** A model's observable locale and messages. Its own settings override those inherited from the provider. */
export class Language {
  readonly #own = signal<LanguageSettings>({});
  #inherited: LanguageSettings = {};
  readonly #current = signal<ConverterContext>({ locale: DEFAULT_LOCALE });

  constructor({ locale, messages }: LanguageOptions) {
    this.set({ locale, messages });
  }

  get current(): ConverterContext {
    return this.#current.value;
  }

  /** The model's own settings, without the inherited ones. */
  get own(): LanguageSettings {
    return this.#own.value;
  }

  set(changes: LanguageSettings): void {
    checkLocale(changes.locale);
    this.#own.value = { ...this.#own.peek(), ...changes };
    this.#updateCurrent();
  }

  inherit(inherited: LanguageSettings): void {
    if (inherited === this.#inherited) return;
    this.#inherited = inherited;
    this.#updateCurrent();
  }

  #updateCurrent(): void {
    const own = this.#own.peek();
    const inherited = this.#inherited;
    const locale = own.locale ?? inherited.locale ?? DEFAULT_LOCALE;
    const messages =
      own.messages && inherited.messages
        ? { ...inherited.messages, ...own.messages }
        : (own.messages ?? inherited.messages);
    const current = this.#current.peek();
    if (locale !== current.locale || !isSameValue(messages, current.messages)) {
      this.#current.value = { locale, messages };
    }
  }
}
