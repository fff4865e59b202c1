'use client';

import { useEffect, useRef, useState } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

interface QueuedQuestion<Question> {
  readonly key: number;
  readonly question: Question;
  readonly resolve: (answer: boolean) => void;
}

interface QuestionQueue<Question> {
  current: QueuedQuestion<Question> | undefined;
  ask: (question: Question) => Promise<boolean>;
  answer: (answer: boolean) => void;
}

/** A queue of yes-or-no questions. Unmounting or hiding answers no to all of them, so that no caller waits for ever. */
export function useQuestionQueue<Question>(): QuestionQueue<Question> {
  const [current, setCurrent] = useState<QueuedQuestion<Question>>();
  const queue = useRef({ waiting: [] as QueuedQuestion<Question>[], count: 0, mounted: true });

  // Deferred, since StrictMode remounts at once and a question asked in between must survive.
  const declineIfUnmounted = useStableCallback(() =>
    queueMicrotask(() => {
      if (queue.current.mounted) return;
      for (const { resolve } of queue.current.waiting.splice(0)) resolve(false);
      setCurrent(undefined);
    }),
  );

  useEffect(() => {
    const state = queue.current;
    state.mounted = true;
    return () => {
      state.mounted = false;
      declineIfUnmounted();
    };
  }, [declineIfUnmounted]);

  return {
    current,
    ask: useStableCallback(
      (question) =>
        new Promise((resolve) => {
          const state = queue.current;
          state.count++;
          state.waiting.push({ key: state.count, question, resolve });
          setCurrent(state.waiting[0]);
          declineIfUnmounted();
        }),
    ),
    answer: useStableCallback((answer) => {
      const { waiting } = queue.current;
      waiting.shift()?.resolve(answer);
      setCurrent(waiting[0]);
    }),
  };
}
