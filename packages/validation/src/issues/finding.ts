import {
  type Catalog,
  DEFAULT_LOCALE,
  formatMessage,
  lookUp,
  type Message,
  type Messages,
  translate,
  type LanguageSettings,
} from '../messages/translate.js';
import type { Issue } from './issue.js';

/** An issue whose message is not translated yet, so that a change of language does not have to rerun the rules. */
export interface Finding extends Omit<Issue, 'message'> {
  /** The built-in messages, under `validation.<code>`. */
  readonly catalog?: Catalog<string>;
  /** Selects the key `validation.<code>.<variant>`, for a code that has more than one message. */
  readonly variant?: string;
  /** The rule's own message, or a catalog key. */
  readonly message?: Message;
  /** The field's own messages, by code. */
  readonly messages?: Messages;
  readonly label?: string;
  /** The label of the field that this one was compared with. */
  readonly otherLabel?: string;
}

const fallbacks: Catalog<string> = {
  en: { 'validation.label': 'This field', 'validation.invalid': '{label} is not valid. Check it and try again.' },
  es: { 'validation.label': 'Este campo', 'validation.invalid': '{label} no tiene un valor válido. Revíselo.' },
};

/** Translates `label` if it is a key in the app's catalog, and otherwise returns it unchanged. */
export function translateLabel(label: string, { locale = DEFAULT_LOCALE, messages }: LanguageSettings): string {
  const message = lookUp(messages, label);
  return message === undefined ? label : formatMessage(message, {}, locale);
}

function messageOf(finding: Finding, settings: LanguageSettings): string {
  const { code, variant, catalog, label, otherLabel } = finding;
  const { locale = DEFAULT_LOCALE, messages } = settings;
  const params = {
    ...finding.params,
    label: label ? translateLabel(label, settings) : translate(fallbacks, 'validation.label', {}, settings),
    ...(otherLabel !== undefined && { other: translateLabel(otherLabel, settings) }),
  };
  const own = finding.message ?? lookUp(finding.messages, code);
  if (own !== undefined) {
    const fromCatalog = typeof own === 'string' ? lookUp(messages, own) : undefined;
    return formatMessage(fromCatalog || own, params, locale);
  }

  const key = `validation.${code}${variant ? `.${variant}` : ''}`;
  const override = lookUp(messages, key) ?? lookUp(messages, `validation.${code}`);
  if (override !== undefined) return formatMessage(override, params, locale);
  return catalog && Object.hasOwn(catalog.en, key)
    ? translate(catalog, key, params, { locale })
    : translate(fallbacks, 'validation.invalid', params, settings);
}

/** Gives a finding its message. The first of these wins: the rule's, the field's, the app's, the built-in one. */
export function toIssue(finding: Finding, settings: LanguageSettings): Issue {
  const { code, severity, path, params } = finding;
  return { code, severity, message: messageOf(finding, settings), path, params };
}

/** Turns `firstName` or `first_name` into "First name", for a field that has no label. */
export function labelFromName(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})(?!\p{Lu})/gu, (_, end: string, start: string) => `${end} ${start.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
