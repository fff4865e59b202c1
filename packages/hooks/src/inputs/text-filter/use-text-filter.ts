'use client';

import { type RefCallback, useCallback, useRef } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { applyFilter, type TextFilter, type TextFilterContext, type TextSource } from './text-filter.js';
import { type TextElement, watchInsertions } from './watch-insertions.js';

export interface TextFilterDetails {
  /** What the user typed, pasted or dropped. */
  readonly text: string;
  /** The text that was inserted instead, or `''` if all of it was refused. */
  readonly inserted: string;
  readonly source: TextSource;
}

export interface TextFilterOptions {
  /** Refuses or rewrites new text: a pattern for each character, or a function of the text. @defaultValue none */
  filter?: TextFilter;
  /** Called when the filter has refused or rewritten text, after any resulting change event. @defaultValue none */
  onFilter?: (details: TextFilterDetails) => void;
}

/** Filters typed, pasted and dropped text, preserving the caret and undo. Returns a ref for an input or a textarea. */
export function useTextFilter({ filter, onFilter }: TextFilterOptions): RefCallback<TextElement> {
  const filterText = useStableCallback((text: string, context: TextFilterContext) => {
    const inserted = filter ? applyFilter(filter, text, context) : text;
    // After the edit, so that an app can clear its explanation on every change and still show this one.
    if (inserted !== text) queueMicrotask(() => onFilter?.({ text, inserted, source: context.source }));
    return inserted;
  });
  const stop = useRef<() => void>(undefined);
  const filters = filter !== undefined;
  return useCallback(
    (element) => {
      stop.current?.();
      stop.current = element && filters ? watchInsertions(element, filterText) : undefined;
    },
    [filters, filterText],
  );
}
