import {
  type Catalog,
  DEFAULT_LOCALE,
  formatMessage,
  lookUp,
  type Message,
  type Messages,
  translate,
  type Wording,
} from '../messages/translate.js';
import type { Issue } from './issue.js';

/** An issue that has no words yet, so that a change of language needs no second run of the rules. */
export interface Finding extends Omit<Issue, 'message'> {
  /** The built-in wordings, under `validation.<code>`. */
  readonly catalog?: Catalog<string>;
  /** Picks `validation.<code>.<variant>`, where one code needs two wordings. */
  readonly variant?: string;
  /** The rule's own wording, or a catalog key. */
  readonly message?: Message;
  /** The field's own wordings, by code. */
  readonly messages?: Messages;
  readonly label?: string;
  /** The label of the field that this one was compared with. */
  readonly otherLabel?: string;
}

const fallbacks: Catalog<string> = {
  en: { 'validation.label': 'This field', 'validation.invalid': '{label} is not valid. Check it and try again.' },
  es: { 'validation.label': 'Este campo', 'validation.invalid': '{label} no tiene un valor válido. Revíselo.' },
};

/** The app's wording of `label` if it is a catalog key, and otherwise the label itself. */
export function wordLabel(label: string, { locale = DEFAULT_LOCALE, messages }: Wording): string {
  const message = lookUp(messages, label);
  return message === undefined ? label : formatMessage(message, {}, locale);
}

function wordMessage(finding: Finding, wording: Wording): string {
  const { code, variant, catalog, label, otherLabel } = finding;
  const { locale = DEFAULT_LOCALE, messages } = wording;
  const params = {
    ...finding.params,
    label: label ? wordLabel(label, wording) : translate(fallbacks, 'validation.label', {}, wording),
    ...(otherLabel !== undefined && { other: wordLabel(otherLabel, wording) }),
  };
  const own = finding.message ?? lookUp(finding.messages, code);
  if (own !== undefined) {
    return formatMessage((typeof own === 'string' && lookUp(messages, own)) || own, params, locale);
  }

  const key = `validation.${code}${variant ? `.${variant}` : ''}`;
  const override = lookUp(messages, key) ?? lookUp(messages, `validation.${code}`);
  if (override !== undefined) return formatMessage(override, params, locale);
  return catalog && Object.hasOwn(catalog.en, key)
    ? translate(catalog, key, params, { locale })
    : translate(fallbacks, 'validation.invalid', params, wording);
}

/** Words a finding from the first that has it: the rule, the field, the app's catalog, the built-in one. */
export function toIssue(finding: Finding, wording: Wording): Issue {
  const { code, severity, path, params } = finding;
  return { code, severity, message: wordMessage(finding, wording), path, params };
}

/** `firstName` and `first_name` as "First name", for a field that has no label. */
export function labelFromName(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})(?!\p{Lu})/gu, (_, end: string, start: string) => `${end} ${start.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
