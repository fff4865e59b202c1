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
import { readText, readValue, type ValueKind } from './read-text.js';
import { useDraft } from './use-draft.js';
import { useSingleCell } from './use-single-cell.js';

type TypingReason = 'input' | 'commit' | 'reset';

export interface TypedValueOptions<Value, Reason extends string> extends TextEntryOptions {
  /** The value, when the app owns it. Empty is `null`. @defaultValue uncontrolled */
  value?: Value | null;
  /** The value at first, and after its form is reset. @defaultValue null */
  defaultValue?: Value | null;
  /** Called as the user changes the value. Text that is unreadable or not allowed gives `null`. @defaultValue none */
  onValueChange?: (value: Value | null, details: ChangeDetails<TypingReason | Reason>) => void;
  /** The text in the input, when the app owns that, as a view model does. The value follows from it. @defaultValue uncontrolled */
  text?: string;
  /** Called when the user changes the text, by any means. @defaultValue none */
  onTextChange?: (text: string, details: ChangeDetails<TypingReason | Reason>) => void;
  /** Reads and writes the text in a way of the app's own. @defaultValue the locale's way */
  converter?: Converter<Value | null>;
}

export interface TypedValueResult<Value> extends TextEntryResult {
  value: Value | null;
  text: string;
  /** For a second `<input>`, which submits the value in a form that no locale changes. */
  hiddenInputProps: InputHTMLAttributes<HTMLInputElement>;
}

interface TypedValue<Value, Reason> extends TypedValueResult<Value> {
  /** What the text says, allowed or not, or `undefined` if it cannot be read. */
  written: Value | null | undefined;
  /** Sets the value, and the text with it. */
  choose: (value: Value | null, reason: Reason) => void;
}

const isError = (issue: FieldIssue): boolean => typeof issue === 'string' || (issue.severity ?? 'error') === 'error';

/** A value that is typed as text. Text that will not do stays, and says why once the user leaves it or presses Enter. */
export function useTypedValue<Value extends string | number, Reason extends string>(
  options: TypedValueOptions<Value, Reason>,
  input: RefObject<TextElement | null>,
  kind: ValueKind<Value>,
): TypedValue<Value, Reason> {
  const { name, form, disabled, issues = [], autoComplete = 'off' } = options;
  const { locale, messages } = useSettings();
  const label = typeof options.label === 'string' ? options.label : options['aria-label'];
  const context = { locale, messages, label };
  const format = (value: Value | null): string => kind.converter.format(value, context);

  const [held, setHeld] = useState(options.defaultValue ?? null);
  const given = options.value === undefined ? held : options.value;
  const [draft, setDraft] = useDraft(given);
  const ownsText = options.text === undefined;
  const typed = options.text ?? draft?.text;
  const text = typed ?? format(given);
  const reading =
    typed === undefined
      ? readValue(given, kind)
      : readText(typed, (ownsText && draft?.locale) || locale, kind, context);
  const [value, report] = useControllable(ownsText ? given : reading.value, null, options.onValueChange);

  // Half-typed text is no mistake yet, but a message that shows already stays until it is mended.
  const [typing, setTyping] = useState<'quietly' | 'mending' | null>(null);
  const isToldByApp = !ownsText && issues.some(isError);
  const shown = typing === 'quietly' || isToldByApp ? undefined : reading.problem;
  useEffect(() => input.current?.setCustomValidity(reading.problem ?? ''), [input, reading.problem]);

  const singleCell = useSingleCell(text, options.readOnly);

  function change(nextText: string, next: Value | null, reason: TypingReason | Reason): void {
    setHeld(next);
    if (nextText !== text) options.onTextChange?.(nextText, { reason });
    report(next, { reason });
  }

  function type(nextText: string): void {
    const next = readText(nextText, locale, kind, context);
    setDraft({ text: nextText, locale, reported: [...(draft?.reported ?? []), next.value] });
    setTyping(shown && next.problem ? 'mending' : 'quietly');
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
    if (reading.problem) return setDraft(draft && { ...draft, reported: [null] });
    // A format may round, and the value has to be the one that shows.
    const rounded = readText(format(reading.value), locale, kind, context);
    if (!rounded.problem && rounded.value !== reading.value) return choose(rounded.value, 'commit');
    setDraft(null);
    if (format(value) !== text) options.onTextChange?.(format(value), { reason: 'commit' });
  }

  useFormReset(input, value, options.defaultValue, (initial, cause) => {
    // Text that the app owns has started over with the app's state.
    if (cause === 'reset' || ownsText) choose(initial, 'reset');
  });
  const allIssues = [...(shown ? [shown] : []), ...singleCell.issues, ...issues];
  const entryOptions = { ...options, name: undefined, autoComplete, issues: allIssues };
  const entry = useTextEntry(entryOptions, input, text, type);

  return {
    ...entry,
    value,
    text,
    choose,
    written: reading.written,
    hiddenInputProps: { type: 'hidden', name, form, disabled, value: reading.value ?? '' },
    inputProps: {
      ...entry.inputProps,
      ...singleCell.inputProps,
      spellCheck: false,
      onBlur: (event) => (reading.problem ? afterPress(event, commit) : commit()),
      onInvalid: commit,
      onKeyDown: (event) => event.key === 'Enter' && !isComposing(event) && commit(),
    },
  };
}
