'use client';

import { useState } from 'react';

/** Text that the user typed, which shows in place of the formatted value. */
export interface TypedDraft<Value> {
  readonly text: string;
  /** The locale that the text was typed in, and is parsed in. */
  readonly locale: string;
  /** The values reported while this text was typed. The app may pass any of them back late. */
  readonly reported: readonly Value[];
}

/** Draft state that is cleared when the app sets a value that did not come from the typing. */
export function useTypedDraft<Value>(
  value: Value,
): [TypedDraft<Value> | null, (draft: TypedDraft<Value> | null) => void] {
  const [draft, setDraft] = useState<TypedDraft<Value> | null>(null);
  const [previous, setPrevious] = useState({ value, draft });
  if (!Object.is(previous.value, value) || previous.draft !== draft) {
    setPrevious({ value, draft });
    if (draft && previous.draft === draft && !draft.reported.includes(value)) setDraft(null);
  }
  return [draft, setDraft];
}
