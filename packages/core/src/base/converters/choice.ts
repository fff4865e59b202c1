import { translateLabel } from '@rolltop/validation/internal';
import { type Converter, type ConverterContext, parseSuccess, parseFailure } from './converter.js';
import { foldText } from './plain-text.js';

export type ChoiceValue = string | number | boolean;

/** A value to choose, with its label. */
export interface Choice<Value extends ChoiceValue = ChoiceValue> {
  readonly value: Value;
  /** A text or a catalog key. */
  readonly label: string;
}

/** The values to choose from, with or without labels. A function is called on each use, and may read signals. */
export type Choices<Value extends ChoiceValue = ChoiceValue> =
  readonly (Value | Choice<Value>)[] | (() => readonly (Value | Choice<Value>)[]);

function isLabelled<Value extends ChoiceValue>(entry: Value | Choice<Value>): entry is Choice<Value> {
  return typeof entry === 'object';
}

/** The current choices, with their labels translated. */
export function listChoices<Value extends ChoiceValue>(
  source: Choices<Value>,
  context: ConverterContext,
): Choice<Value>[] {
  return (typeof source === 'function' ? source() : source).map((entry) => {
    const { value, label }: Choice<Value> = isLabelled(entry) ? entry : { value: entry, label: String(entry) };
    return { value, label: translateLabel(label, context) };
  });
}

function findChoice<Value extends ChoiceValue>(
  list: readonly Choice<Value>[],
  text: string,
): Choice<Value> | undefined {
  const exact = list.find(({ label }) => label === text) ?? list.find(({ value }) => String(value) === text.trim());
  if (exact) return exact;
  const folded = foldText(text);
  const foldedMatches = list.filter(({ label }) => foldText(label) === folded);
  return foldedMatches.length === 1 ? foldedMatches[0] : undefined;
}

function labelIn(list: readonly Choice[], value: ChoiceValue): string {
  return list.find((entry) => entry.value === value)?.label ?? String(value);
}

/** One choice from `source`, written as its label. It reads a value, or a label regardless of case and accents. */
export function choice<const Value extends ChoiceValue>(source: Choices<Value>): Converter<Value | null> {
  return {
    format: (value, context) => (value === null ? '' : labelIn(listChoices(source, context), value)),
    parse(text, context) {
      if (text.trim() === '') return parseSuccess(null);
      const found = findChoice(listChoices(source, context), text);
      return found ? parseSuccess(found.value) : parseFailure('choice');
    },
  };
}

/**
 * Any number of choices from `source`, written as labels separated by semicolons. A semicolon in a label is doubled.
 */
export function choices<const Value extends ChoiceValue>(source: Choices<Value>): Converter<readonly Value[]> {
  return {
    format(values, context) {
      const list = listChoices(source, context);
      return values.map((value) => labelIn(list, value).replaceAll(';', ';;')).join('; ');
    },
    parse(text, context) {
      const list = listChoices(source, context);
      const values = new Set<Value>();
      for (const piece of text.match(/(?:[^;]|;;)+/g) ?? []) {
        const label = piece.trim().replaceAll(';;', ';');
        if (label === '') continue;
        const found = findChoice(list, label);
        if (!found) return parseFailure('choice');
        values.add(found.value);
      }
      return parseSuccess([...values]);
    },
  };
}
