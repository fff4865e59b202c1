'use client';

import type { FieldDefinitions, SaveResult, Values, ViewModel } from '@rolltop/core';
import { ValidationError } from '@rolltop/validation';
import { type FormEvent, type RefObject, useEffect, useRef, useState } from 'react';
import { requestCommit } from '../../base/focus/commit-request.js';
import { focusedElement, originOf, takesText } from '../../base/focus/focusable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { focusFirstError } from './field-elements.js';
import { discardRefusedText, issueOf, refusedInputsIn } from './refused-inputs.js';

interface Outcome {
  readonly model: object;
  readonly saved: boolean;
}

interface SaveState {
  /** How the last save ended, for as long as that is about what the form shows. */
  readonly outcome: Outcome | undefined;
  readonly save: () => Promise<SaveResult>;
  /** For the `<form>`. Half-typed text may be known to its input alone. */
  readonly onInput: (event: FormEvent) => void;
}

/** Saves `model` unless an input in `form` holds text that is not its value, and focuses the first error. */
export function useSave<Fields extends FieldDefinitions>(
  form: RefObject<HTMLFormElement | null>,
  model: ViewModel<Fields>,
  onSave: ((values: Values<Fields>) => unknown) | undefined,
): SaveState {
  const [last, setLast] = useState<Outcome>();
  const outcome = last?.model === model ? last : undefined;
  const [restart, setRestart] = useState<object>();
  const loads = useRef(0);
  const hasTypedSinceSave = useRef(false);

  async function refuse(inputs: readonly HTMLInputElement[]): Promise<SaveResult> {
    // The `invalid` event has an input show a message that it holds back while it is typed in.
    for (const input of inputs) input.checkValidity();
    const own = inputs.map(issueOf);
    const { issues } = await model.validate();
    const named = new Set(issues.map(({ path }) => path.join('.')));
    return { saved: false, issues: [...issues, ...own.filter(({ path }) => !named.has(path.join('.')))] };
  }

  /** The user may have typed on while the rules were being checked. */
  function send(values: Values<Fields>): unknown {
    const refused = form.current ? refusedInputsIn(form.current) : [];
    if (refused.length > 0) throw new ValidationError(refused.map(issueOf));
    return onSave?.(values);
  }

  const save = useStableCallback(async () => {
    const record = loads.current;
    const focused = form.current && focusedElement(form.current);
    if (focused?.role === 'combobox' && form.current?.contains(focused)) {
      // Its text is no value yet. Committing renders at once, which React forbids if an effect has called this.
      await Promise.resolve();
      requestCommit(focused);
    }
    const refused = form.current && !model.saving ? refusedInputsIn(form.current) : [];
    if (!model.saving) hasTypedSinceSave.current = false;
    const result = await (refused.length > 0 ? refuse(refused) : model.save(send));
    // After a load, the outcome is of values that no longer show.
    if (loads.current !== record) return result;
    // A save that a reset has called off ends with no issues.
    const stands = result.saved ? !hasTypedSinceSave.current : result.issues.length > 0;
    setLast(stands ? { model, saved: result.saved } : undefined);
    return result;
  });

  useEffect(() => {
    // Outside the commit, since a closed section has to be drawn open before its field can take focus.
    if (outcome?.saved === false) queueMicrotask(() => form.current && focusFirstError(form.current));
  }, [form, outcome]);

  useEffect(() => {
    function startOver(): void {
      hasTypedSinceSave.current = false;
      setLast(undefined);
      setRestart({});
    }
    const stops = [model.on('reset', startOver), model.on('load', startOver), model.on('load', () => loads.current++)];
    return () => stops.forEach((stop) => stop());
  }, [model]);

  // Once the inputs have been drawn with the values that the view model went back to.
  useEffect(() => {
    if (restart && form.current) discardRefusedText(form.current);
  }, [form, restart]);

  function onInput({ nativeEvent }: FormEvent): void {
    const input = originOf(nativeEvent);
    if (!input || !takesText(input)) return;
    hasTypedSinceSave.current = true;
    if (outcome?.saved) setLast(undefined);
  }

  return { outcome, save, onInput };
}
