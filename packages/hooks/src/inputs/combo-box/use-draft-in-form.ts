'use client';

import { type RefObject, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { COMMIT_REQUEST } from '../../base/focus/commit-request.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

interface DraftInFormOptions {
  /** Whether there is typed text that has not become the value. */
  readonly hasPendingText: boolean;
  readonly problem: string | undefined;
  readonly commit: () => void;
}

/**
 * Keeps a save from ignoring typed text. Text with a problem makes the input invalid. Other text is committed when a
 * submit or a shortcut happens while the input still has focus.
 */
export function useDraftInForm(input: RefObject<HTMLInputElement | null>, options: DraftInFormOptions): void {
  const { hasPendingText, problem } = options;
  useLayoutEffect(() => input.current?.setCustomValidity(problem ?? ''), [input, problem]);

  const commit = useStableCallback(options.commit);
  useEffect(() => {
    if (!hasPendingText) return;
    const listening = new AbortController();
    const { signal } = listening;
    input.current?.addEventListener(COMMIT_REQUEST, commit, { signal });
    // Rendered at once, so that the form's own handler reads the new value.
    input.current?.form?.addEventListener('submit', () => flushSync(commit), { capture: true, signal });
    return () => listening.abort();
  }, [input, hasPendingText, commit]);
}
