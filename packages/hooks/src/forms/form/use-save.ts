'use client';

import type { FieldDefinitions, SaveResult, Values, ViewModel } from '@rolltop/core';
import { ValidationError } from '@rolltop/validation';
import { type FormEvent, type RefObject, useEffect, useRef, useState } from 'react';
import { requestCommit } from '../../base/focus/commit-request.js';
import { focusedElement, eventTargetOf, isTextInput } from '../../base/focus/focusable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { focusFirstError } from './field-elements.js';
import { discardRefusedText, issueOf, refusedInputsIn } from './refused-inputs.js';

interface LastSave {
  readonly model: object;
  readonly saved: boolean;
}

interface FormSaveState {
  /** How the last save ended. Undefined once that no longer describes the values in the form. */
  readonly lastSave: LastSave | undefined;
  readonly save: () => Promise<SaveResult>;
  /** For the `<form>`. Detects typing, because an input may hold half-typed text that the view model does not have. */
  readonly onInput: (event: FormEvent) => void;
}

/** Saves `model` unless an input in `form` holds text that could not become a value, and focuses the first error. */
export function useSave<Fields extends FieldDefinitions>(
  form: RefObject<HTMLFormElement | null>,
  model: ViewModel<Fields>,
  onSave: ((values: Values<Fields>) => unknown) | undefined,
): FormSaveState {
  const [storedSave, setStoredSave] = useState<LastSave>();
  const lastSave = storedSave?.model === model ? storedSave : undefined;
  // A new object after each reset or load, which triggers the effect that discards refused text.
  const [resetToken, setResetToken] = useState<object>();
  const loadCount = useRef(0);
  const hasTypedSinceSave = useRef(false);

  async function reportRefusedInputs(inputs: readonly HTMLInputElement[]): Promise<SaveResult> {
    // This fires `invalid`, which makes an input show the message that it holds back during typing.
    for (const input of inputs) input.checkValidity();
    const inputIssues = inputs.map(issueOf);
    const { issues } = await model.validate();
    const reportedPaths = new Set(issues.map(({ path }) => path.join('.')));
    return {
      saved: false,
      issues: [...issues, ...inputIssues.filter(({ path }) => !reportedPaths.has(path.join('.')))],
    };
  }

  /** Checks the inputs again before `onSave`, because the user may have typed while async rules ran. */
  function send(values: Values<Fields>): unknown {
    const refused = form.current ? refusedInputsIn(form.current) : [];
    if (refused.length > 0) throw new ValidationError(refused.map(issueOf));
    return onSave?.(values);
  }

  const save = useStableCallback(async () => {
    const loadCountAtStart = loadCount.current;
    const focused = form.current && focusedElement(form.current);
    if (focused?.role === 'combobox' && form.current?.contains(focused)) {
      // A combo box's text must be committed to become a value. Committing renders synchronously, which React forbids
      // inside an effect, so wait in case an effect called `save`.
      await Promise.resolve();
      requestCommit(focused);
    }
    const refused = form.current && !model.saving ? refusedInputsIn(form.current) : [];
    if (!model.saving) hasTypedSinceSave.current = false;
    const result = await (refused.length > 0 ? reportRefusedInputs(refused) : model.save(send));
    // Another record was loaded during the save, so the result is not about the values on screen.
    if (loadCount.current !== loadCountAtStart) return result;
    // A save that was cancelled by a reset ends unsaved and with no issues, and is not reported.
    const shouldReport = result.saved ? !hasTypedSinceSave.current : result.issues.length > 0;
    setStoredSave(shouldReport ? { model, saved: result.saved } : undefined);
    return result;
  });

  useEffect(() => {
    if (lastSave?.saved !== false) return;
    // Deferred past React's commit: a closed section must open, with flushSync, before its field can take focus.
    queueMicrotask(() => {
      if (form.current) focusFirstError(form.current);
    });
  }, [form, lastSave]);

  useEffect(() => {
    function onResetOrLoad(): void {
      hasTypedSinceSave.current = false;
      setStoredSave(undefined);
      setResetToken({});
    }
    const unsubscribers = [
      model.on('reset', onResetOrLoad),
      model.on('load', onResetOrLoad),
      model.on('load', () => loadCount.current++),
    ];
    return () => unsubscribers.forEach((unsubscribe) => unsubscribe());
  }, [model]);

  // In an effect, so that the inputs have already rendered the values from the reset or load.
  useEffect(() => {
    if (resetToken && form.current) discardRefusedText(form.current);
  }, [form, resetToken]);

  function onInput({ nativeEvent }: FormEvent): void {
    const input = eventTargetOf(nativeEvent);
    if (!input || !isTextInput(input)) return;
    hasTypedSinceSave.current = true;
    if (lastSave?.saved) setStoredSave(undefined);
  }

  return { lastSave, save, onInput };
}
