'use client';

import { useState } from 'react';

/** Text that the user typed, which shows in place of the formatted value. */
export interface Draft<Value> {
  readonly text: string;
  /** The locale that it was typed in, and so is read in. */
  readonly locale: string;
  /** The values that it has stood for, which an app may hand back late. */
  readonly reported: readonly Value[];
}

/** A draft that lasts until the app sets a value of its own accord, and not in answer to typing. */
export function useDraft<Value>(value: Value): [Draft<Value> | null, (draft: Draft<Value> | null) => void] {
  const [draft, setDraft] = useState<Draft<Value> | null>(null);
  const [seen, setSeen] = useState({ value, draft });
  if (!Object.is(seen.value, value) || seen.draft !== draft) {
    setSeen({ value, draft });
    if (draft && seen.draft === draft && !draft.reported.includes(value)) setDraft(null);
  }
  return [draft, setDraft];
}
