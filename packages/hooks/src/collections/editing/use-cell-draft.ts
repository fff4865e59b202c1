'use client';

import type { Converter, ConverterContext } from '@rolltop/core';
import { useRef } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { messageOf } from './attempt.js';
import type { CellDraft, CellEdit } from './cell-editor.js';
import { validateDraft, validateWhileTyping, type DraftValidationResult } from './validate-draft.js';

interface DraftCommands {
  /** The cell's draft, rewritten for the current locale. */
  readonly draft: CellDraft | undefined;
  /** The saved value as text. */
  readonly savedText: string;
  change(next: Pick<CellDraft, 'text' | 'picked' | 'plain'>): void;
  /** Saves the draft if it is valid. Returns `false` if it was refused, so that the editor must stay open. */
  submit(): boolean;
  drop(): void;
  readonly leave: CellEdit['leave'];
  /** Returns the latest draft, including changes made in the current event that have not rendered yet. */
  current(): CellDraft | undefined;
}

/**
 * Rewrites a draft for the current locale, so `1,250` typed in English is not read as 1.25 after a switch to German.
 */
function inLocale(draft: CellDraft, converter: Converter<unknown>, context: ConverterContext): CellDraft {
  const { locale = context.locale } = draft;
  if (locale === context.locale) return draft;
  const read = draft.picked ?? converter.parse(draft.text, { ...context, locale });
  if (!('value' in read)) return draft;
  const { value } = read;
  return { ...draft, text: converter.format(value, context), picked: { value }, locale: context.locale };
}

/** Manages a cell's draft: parses it with the converter, validates it with the rules, and saves it. */
export function useCellDraft(edit: CellEdit, converter: Converter<unknown>): DraftCommands {
  const settings = useSettings();
  const savedText = converter.format(edit.value ?? null, settings);
  const shown = edit.draft && inLocale(edit.draft, converter, settings);
  // A control may change the draft and end the edit in one event, with no render between.
  const latest = useRef(shown);
  useLayoutEffect(() => {
    latest.current = shown;
  });

  const leaving = useRef(false);

  function set(draft: CellDraft | undefined): void {
    latest.current?.cancel?.();
    latest.current = draft;
    edit.setDraft(draft);
  }

  function applyResult(draft: CellDraft, result: DraftValidationResult): boolean {
    if ('message' in result) {
      set({ ...draft, status: 'refused', message: result.message });
      return false;
    }
    latest.current = undefined;
    edit.save(result.value, { ...draft, remark: result.remark });
    return true;
  }

  function submit(): boolean {
    const draft = latest.current;
    if (!draft || draft.status === 'pending') return true;
    // An unchanged text is not saved, because parsing it could round the value to what its format shows.
    const isSame = draft.picked ? Object.is(draft.picked.value, edit.value) : draft.text === savedText;
    if (((isSame && !draft.forced) || draft.untouched) && draft.status !== 'failed') {
      set(undefined);
      return true;
    }
    const result = validateDraft(draft, { converter, edit, context: settings });
    if (!(result instanceof Promise)) return applyResult(draft, result);
    let cancelled = false;
    function cancel(): void {
      cancelled = true;
    }
    set({ ...draft, status: 'pending', message: undefined, cancel });
    result.then(
      (asyncResult) => {
        if (!cancelled) applyResult(draft, asyncResult);
      },
      (error: unknown) => {
        if (!cancelled) set({ ...draft, status: 'failed', message: messageOf(error) });
      },
    );
    return true;
  }

  return {
    draft: shown,
    savedText,
    submit,
    // A control may reformat its text on blur. `leaving` keeps that change from starting a new edit.
    leave(ending) {
      leaving.current = true;
      const handled = edit.leave(ending);
      leaving.current = false;
      return handled;
    },
    current: () => latest.current,
    change(next) {
      const draft = latest.current;
      const isSame = !next.picked && next.text === draft?.text;
      if (leaving.current || (draft?.status === 'pending' && isSame)) return;
      const untouched = draft?.untouched && isSame;
      const remark = edit.rules ? validateWhileTyping(next, { converter, edit, context: settings }) : undefined;
      const { entry, plain, forced } = draft ?? {};
      set({ entry, plain, forced, ...next, untouched, remark, locale: settings.locale, status: 'open' });
    },
    drop: () => set(undefined),
  };
}
