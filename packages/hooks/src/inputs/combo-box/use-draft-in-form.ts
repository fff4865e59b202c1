'use client';

import { type RefObject, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { COMMIT_REQUEST } from '../../base/focus/commit-request.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

interface DraftOptions {
  /** Whether there is typed text that is not the value. */
  readonly unsettled: boolean;
  readonly problem: string | undefined;
  readonly commit: () => void;
}

/**
 * Keeps a save from passing over typed text. Text with a problem makes the input invalid. Any other is committed by a
 * submit or a shortcut that comes while the input still has focus.
 */
export function useDraftInForm(input: RefObject<HTMLInputElement | null>, options: DraftOptions): void {
  const { unsettled, problem } = options;
  useLayoutEffect(() => input.current?.setCustomValidity(problem ?? ''), [input, problem]);

  const commit = useStableCallback(options.commit);
  useEffect(() => {
    if (!unsettled) return;
    const listening = new AbortController();
    const { signal } = listening;
    input.current?.addEventListener(COMMIT_REQUEST, commit, { signal });
    // Rendered at once, so that the form's own handler reads the new value.
    input.current?.form?.addEventListener('submit', () => flushSync(commit), { capture: true, signal });
    return () => listening.abort();
  }, [input, unsettled, commit]);
}
