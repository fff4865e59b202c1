'use client';

import {
  type HTMLAttributes,
  type InputHTMLAttributes,
  type MouseEvent,
  type RefCallback,
  type RefObject,
  useRef,
} from 'react';
import { FOCUSABLE } from '../../base/focus/focusable.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useHydrated } from '../../base/state/use-hydrated.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { type FieldFrameOptions, type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { type TextFilterOptions, useTextFilter } from '../text-filter/use-text-filter.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { useSteadyCaret } from './use-steady-caret.js';

/** The options that all text inputs share. */
export interface TextEntryOptions extends FieldFrameOptions, TextFilterOptions {
  /** The name that a form submits the value under. @defaultValue none */
  name?: string;
  /** The id of the form that the input belongs to, if the input is not inside that form. @defaultValue none */
  form?: string;
  /** The text to show while the input is empty. @defaultValue none */
  placeholder?: string;
  /** What the browser may fill in, such as `email`. @defaultValue the browser's choice */
  autoComplete?: string;
  /** Whether the input takes focus when it mounts. @defaultValue false */
  autoFocus?: boolean;
  /** The on-screen keyboard to show. @defaultValue one that suits the input */
  inputMode?: HTMLAttributes<HTMLElement>['inputMode'];
  /** What the Enter key of an on-screen keyboard says. @defaultValue the browser's choice */
  enterKeyHint?: HTMLAttributes<HTMLElement>['enterKeyHint'];
  /** What an on-screen keyboard puts in capitals. @defaultValue the browser's choice */
  autoCapitalize?: HTMLAttributes<HTMLElement>['autoCapitalize'];
}

/** The results that the hooks of all text inputs share. */
export interface TextEntryResult {
  frame: FieldFrameResult;
  /** For an `<input>`, or a `<textarea>` for several lines. */
  inputProps: InputHTMLAttributes<TextElement> & { ref: RefCallback<TextElement> };
  /** For a box around the input and its icons, where a press then focuses the input. */
  boxProps: Pick<HTMLAttributes<HTMLElement>, 'onMouseDown'>;
}

/** The frame, filter and caret handling of an input that shows `text`. It sets the `input` ref to the element. */
export function useTextEntry(
  options: TextEntryOptions,
  input: RefObject<TextElement | null>,
  text: string,
  onType: (text: string) => void,
): TextEntryResult {
  const {
    name,
    form,
    placeholder,
    required,
    disabled,
    readOnly,
    autoComplete,
    autoFocus,
    autoCapitalize,
    inputMode,
    enterKeyHint,
  } = options;
  const frame = useFieldFrame(options);
  const ref = useMergedRef(input, useTextFilter(options));
  const preserveCaret = useSteadyCaret(text);

  // Text can be typed or filled in before a page from a server hydrates, and the next render would wipe it out.
  const wasServerRendered = useRef(!useHydrated());
  useLayoutEffect(() => {
    const { current: element } = input;
    if (wasServerRendered.current && element && element.value !== element.defaultValue) onType(element.value);
    wasServerRendered.current = false;
  });

  function onMouseDown(event: MouseEvent<HTMLElement>): void {
    // A mouse event's target is an element.
    const control = (event.target as Element).closest(FOCUSABLE);
    if (event.currentTarget.contains(control)) return;
    event.preventDefault();
    input.current?.focus();
  }

  return {
    frame,
    boxProps: { onMouseDown },
    inputProps: {
      ...frame.controlProps,
      ref,
      name,
      form,
      placeholder,
      required,
      disabled,
      readOnly,
      autoComplete,
      autoFocus,
      autoCapitalize,
      inputMode,
      enterKeyHint,
      value: text,
      onChange({ currentTarget }) {
        preserveCaret(currentTarget);
        onType(currentTarget.value);
      },
    },
  };
}
