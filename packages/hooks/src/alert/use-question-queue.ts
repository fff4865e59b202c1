'use client';

import { useEffect, useRef, useState } from 'react';
import { useCommand } from '../state/use-latest.js';

interface Asked<Question> {
  readonly key: number;
  readonly question: Question;
  readonly resolve: (answer: boolean) => void;
}

interface QuestionQueue<Question> {
  current: Asked<Question> | undefined;
  ask: (question: Question) => Promise<boolean>;
  answer: (answer: boolean) => void;
}

/** Questions that wait their turn for a yes or a no. Unmounting answers no to all, so that no caller hangs. */
export function useQuestionQueue<Question>(): QuestionQueue<Question> {
  const [current, setCurrent] = useState<Asked<Question>>();
  const queue = useRef({ waiting: [] as Asked<Question>[], count: 0, mounted: true });

  useEffect(() => {
    const state = queue.current;
    state.mounted = true;
    return () => {
      state.mounted = false;
      // StrictMode mounts it again at once, and a question asked in between must survive that.
      queueMicrotask(() => {
        if (!state.mounted) for (const { resolve } of state.waiting.splice(0)) resolve(false);
      });
    };
  }, []);

  return {
    current,
    ask: useCommand(
      (question) =>
        new Promise((resolve) => {
          const state = queue.current;
          state.waiting.push({ key: ++state.count, question, resolve });
          setCurrent(state.waiting[0]);
          queueMicrotask(() => state.mounted || resolve(false));
        }),
    ),
    answer: useCommand((answer) => {
      const { waiting } = queue.current;
      waiting.shift()?.resolve(answer);
      setCurrent(waiting[0]);
    }),
  };
}
