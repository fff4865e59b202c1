'use client';

import type { Converter } from '@rolltop/core';
import { type InputHTMLAttributes, type RefObject, useEffect, useState } from 'react';
import { afterPress } from '../../base/focus/after-press.js';
import { isComposing } from '../../base/keyboard/keys.js';
import { useSettings } from '../../base/messages/settings.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import type { FieldIssue } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { type TextEntryOptions, type TextEntryResult, useTextEntry } from '../text-field/use-text-entry.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { parseTypedText, checkTypedValue, type TypedValueKind } from './parse-typed-text.js';
import { useSingleCell } from './use-single-cell.js';
import { useTypedDraft } from './use-typed-draft.js';

/** Why a typed value changed: typing, a commit on blur or Enter, or a form reset. */
export type TypingReason = 'input' | 'commit' | 'reset';

/** The options of an input whose value is typed as text, such as a number or a date. */
export interface TypedValueOptions<Value, Reason extends string> extends TextEntryOptions {
  /** The value (controlled). Empty is `null`. @defaultValue uncontrolled */
  value?: Value | null;
  /** The initial value, which a form reset restores. @defaultValue null */
  defaultValue?: Value | null;
  /** Called as the user changes the value. Text that is unreadable or not allowed gives `null`. @defaultValue none */
  onValueChange?: (value: Value | null, details: ChangeDetails<TypingReason | Reason>) => void;
  /**
   * The text in the input (controlled), as a view model supplies it. The value is parsed from this text.
   * @defaultValue uncontrolled
   */
  text?: string;
  /** Called when the user changes the text, by any means. @defaultValue none */
  onTextChange?: (text: string, details: ChangeDetails<TypingReason | Reason>) => void;
  /** A custom converter between the text and the value. @defaultValue the locale's format */
  converter?: Converter<Value | null>;
}

/** The results of an input whose value is typed as text, such as a number or a date. */
export interface TypedValueResult<Value> extends TextEntryResult {
  value: Value | null;
  text: string;
  /** For a hidden `<input>`, which submits the value in a locale-independent format. */
  hiddenInputProps: InputHTMLAttributes<HTMLInputElement>;
}

interface TypedValue<Value, Reason> extends TypedValueResult<Value> {
  /** The parsed value, even if it is not allowed, or `undefined` if the text cannot be parsed. */
  parsedValue: Value | null | undefined;
  /** Sets the value, and the text with it. */
  choose: (value: Value | null, reason: Reason) => void;
}

const isError = (issue: FieldIssue): boolean => typeof issue === 'string' || (issue.severity ?? 'error') === 'error';

/** A value that is typed as text. Invalid text is kept, and its error shows on blur or Enter. */
export function useTypedValue<Value extends string | number, Reason extends string>(
  options: TypedValueOptions<Value, Reason>,
  input: RefObject<TextElement | null>,
  kind: TypedValueKind<Value>,
): TypedValue<Value, Reason> {
  const { name, form, disabled, issues = [], autoComplete = 'off' } = options;
  const { locale, messages } = useSettings();
  const label = typeof options.label === 'string' ? options.label : options['aria-label'];
  const context = { locale, messages, label };
  const format = (value: Value | null): string => kind.converter.format(value, context);

  const [ownValue, setOwnValue] = useState(options.defaultValue ?? null);
  const given = options.value === undefined ? ownValue : options.value;
  const [draft, setDraft] = useTypedDraft(given);
  const ownsText = options.text === undefined;
  const typed = options.text ?? draft?.text;
  const text = typed ?? format(given);
  const reading =
    typed === undefined
      ? checkTypedValue(given, kind)
      : parseTypedText(typed, (ownsText && draft?.locale) || locale, kind, context);
  const [value, report] = useControllable(ownsText ? given : reading.value, null, options.onValueChange);

  // Half-typed text shows no new error, but an error that is already showing stays until it is fixed.
  const [typing, setTyping] = useState<'hidingError' | 'fixingError' | null>(null);
  const appShowsError = !ownsText && issues.some(isError);
  const shownProblem = typing === 'hidingError' || appShowsError ? undefined : reading.problem;
  useEffect(() => input.current?.setCustomValidity(reading.problem ?? ''), [input, reading.problem]);

  const singleCell = useSingleCell(text, options.readOnly);

  function change(nextText: string, next: Value | null, reason: TypingReason | Reason): void {
    setOwnValue(next);
    if (nextText !== text) options.onTextChange?.(nextText, { reason });
    report(next, { reason });
  }

  function type(nextText: string): void {
    const next = parseTypedText(nextText, locale, kind, context);
    setDraft({ text: nextText, locale, reported: [...(draft?.reported ?? []), next.value] });
    setTyping(shownProblem && next.problem ? 'fixingError' : 'hidingError');
    change(nextText, next.value, 'input');
  }

  function choose(next: Value | null, reason: TypingReason | Reason): void {
    setDraft(null);
    setTyping(null);
    change(format(next), next, reason);
  }

  function commit(): void {
    if (!typing) return;
    setTyping(null);
    if (reading.problem) {
      setDraft(draft && { ...draft, reported: [null] });
      return;
    }
    // A format may round, and the value has to be the one that shows.
    const rounded = parseTypedText(format(reading.value), locale, kind, context);
    if (!rounded.problem && rounded.value !== reading.value) return choose(rounded.value, 'commit');
    setDraft(null);
    if (format(value) !== text) options.onTextChange?.(format(value), { reason: 'commit' });
  }

  useFormReset(input, value, options.defaultValue, (initial, cause) => {
    // Controlled text has already been reset along with the app's state.
    if (cause === 'reset' || ownsText) choose(initial, 'reset');
  });
  const allIssues = [...(shownProblem ? [shownProblem] : []), ...singleCell.issues, ...issues];
  const entryOptions = { ...options, name: undefined, autoComplete, issues: allIssues };
  const entry = useTextEntry(entryOptions, input, text, type);

  return {
    ...entry,
    value,
    text,
    choose,
    parsedValue: reading.parsedValue,
    hiddenInputProps: { type: 'hidden', name, form, disabled, value: reading.value ?? '' },
    inputProps: {
      ...entry.inputProps,
      ...singleCell.inputProps,
      spellCheck: false,
      onBlur: (event) => (reading.problem ? afterPress(event, commit) : commit()),
      onInvalid: commit,
      onKeyDown(event) {
        if (event.key === 'Enter' && !isComposing(event)) commit();
      },
    },
  };
}
