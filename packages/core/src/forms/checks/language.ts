import { signal } from '@preact/signals-core';
import type { Messages } from '@rolltop/validation';
import { checkLocale, DEFAULT_LOCALE, isSameValue, type Wording } from '@rolltop/validation/internal';
import type { ConverterContext } from '../../base/converters/converter.js';

export interface LanguageOptions {
  /** The language of messages, numbers and dates. @defaultValue the provider's in React, else 'en-US' */
  readonly locale?: string;
  /** The app's catalog, added to the provider's. Labels and messages may be its keys. */
  readonly messages?: Messages;
}

/** Something whose language can change while it is in use. */
export interface Translatable {
  /** Changes the language. `undefined` goes back to the provider's. */
  setLocale(locale: string | undefined): void;
  /** Replaces the `messages` option. */
  setMessages(messages: Messages | undefined): void;
}

/** An observable language: the owner's own settings, over those of the place where it is shown. */
export class Language {
  readonly #own = signal<Wording>({});
  #ambient: Wording = {};
  readonly #current = signal<ConverterContext>({ locale: DEFAULT_LOCALE });

  constructor({ locale, messages }: LanguageOptions) {
    this.set({ locale, messages });
  }

  get current(): ConverterContext {
    return this.#current.value;
  }

  /** What its owner has set, without what comes from around it. */
  get own(): Wording {
    return this.#own.value;
  }

  set(changes: Wording): void {
    checkLocale(changes.locale);
    this.#own.value = { ...this.#own.peek(), ...changes };
    this.#publish();
  }

  follow(ambient: Wording): void {
    if (ambient === this.#ambient) return;
    this.#ambient = ambient;
    this.#publish();
  }

  #publish(): void {
    const own = this.#own.peek();
    const ambient = this.#ambient;
    const locale = own.locale ?? ambient.locale ?? DEFAULT_LOCALE;
    const messages =
      own.messages && ambient.messages ? { ...ambient.messages, ...own.messages } : (own.messages ?? ambient.messages);
    const current = this.#current.peek();
    if (locale !== current.locale || !isSameValue(messages, current.messages)) {
      this.#current.value = { locale, messages };
    }
  }
}
