'use client';

import type { Converter, ConverterContext } from '@rolltop/core';
import { useRef } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { messageOf } from './attempt.js';
import type { CellDraft, CellEdit } from './cell-editor.js';
import { judgeDraft, remarkOn, type Verdict } from './judge-draft.js';

interface DraftCommands {
  /** The cell's draft, written as the locale now has it. */
  readonly draft: CellDraft | undefined;
  /** The saved value as text. */
  readonly savedText: string;
  change(next: Pick<CellDraft, 'text' | 'picked' | 'plain'>): void;
  /** Saves the draft if it passes. Returns whether the user may move on. */
  submit(): boolean;
  drop(): void;
  readonly leave: CellEdit['leave'];
  /** The draft, with the changes of the current event. */
  current(): CellDraft | undefined;
}

/** `1,250` typed in English must not be read as 1.25 once the app has switched to German. */
function inLocale(draft: CellDraft, converter: Converter<unknown>, context: ConverterContext): CellDraft {
  const { locale = context.locale } = draft;
  if (locale === context.locale) return draft;
  const read = draft.picked ?? converter.parse(draft.text, { ...context, locale });
  if (!('value' in read)) return draft;
  const { value } = read;
  return { ...draft, text: converter.format(value, context), picked: { value }, locale: context.locale };
}

/** Takes a cell's draft through its converter and rules. */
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

  function conclude(draft: CellDraft, verdict: Verdict): boolean {
    if ('message' in verdict) set({ ...draft, status: 'refused', message: verdict.message });
    else {
      latest.current = undefined;
      edit.save(verdict.value, { ...draft, remark: verdict.remark });
    }
    return !('message' in verdict);
  }

  function submit(): boolean {
    const draft = latest.current;
    if (!draft || draft.status === 'pending') return true;
    // Reading an untouched text again could round the value to what its format shows.
    const isSame = draft.picked ? Object.is(draft.picked.value, edit.value) : draft.text === savedText;
    if (((isSame && !draft.forced) || draft.untouched) && draft.status !== 'failed') {
      set(undefined);
      return true;
    }
    const verdict = judgeDraft(draft, converter, edit, settings);
    if (!(verdict instanceof Promise)) return conclude(draft, verdict);
    let cancelled = false;
    set({ ...draft, status: 'pending', message: undefined, cancel: () => void (cancelled = true) });
    verdict.then(
      (late) => cancelled || conclude(draft, late),
      (error: unknown) => cancelled || set({ ...draft, status: 'failed', message: messageOf(error) }),
    );
    return true;
  }

  return {
    draft: shown,
    savedText,
    submit,
    // A control may tidy its text as it loses focus, which must not begin the edit again.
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
      const remark = edit.rules ? remarkOn(next, converter, edit, settings) : undefined;
      const { entry, plain, forced } = draft ?? {};
      set({ entry, plain, forced, ...next, untouched, remark, locale: settings.locale, status: 'open' });
    },
    drop: () => set(undefined),
  };
}
