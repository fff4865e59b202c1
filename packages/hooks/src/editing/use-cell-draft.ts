'use client';

import type { Converter } from '@rolltop/core';
import { useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useSettings } from '../theme/settings.js';
import { messageOf } from './attempt.js';
import type { CellDraft, CellEdit } from './cell-editor.js';
import { judgeDraft, remarkOn, type Verdict } from './judge-draft.js';

interface DraftCommands {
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

/** Takes a cell's draft through its converter and rules. */
export function useCellDraft(edit: CellEdit, converter: Converter<unknown>): DraftCommands {
  const settings = useSettings();
  const savedText = converter.format(edit.value ?? null, settings);
  // A control may change the draft and end the edit in one event, with no render between.
  const latest = useRef(edit.draft);
  useLayoutEffect(() => {
    latest.current = edit.draft;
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
    const untouched = draft.picked ? Object.is(draft.picked.value, edit.value) : draft.text === savedText;
    if ((untouched || draft.untouched) && draft.status !== 'failed') {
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
      set({ entry: draft?.entry, plain: draft?.plain, ...next, untouched, remark, status: 'open' });
    },
    drop: () => set(undefined),
  };
}
