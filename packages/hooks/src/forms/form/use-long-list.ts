'use client';

import type { Field, ListField } from '@rolltop/core';
import { isError } from '@rolltop/validation/internal';
import { type HTMLAttributes, type RefCallback, useCallback, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { useObserved } from '../../base/signals/use-observed.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { DRAW_ROW_EVENT } from './field-elements.js';
import { appendUndrawnRows } from './undrawn-form-data.js';
import { useRowsInView } from './use-rows-in-view.js';

type LongListRowProps = HTMLAttributes<HTMLElement> & {
  readonly ref?: RefCallback<HTMLElement>;
  readonly 'data-row-index'?: number;
  readonly 'data-long-list'?: string;
};

/** A list with more rows than this is virtualised. */
const MAX_ROWS_DRAWN_WHOLE = 100;

function firstRowInError(list: ListField): number {
  const depth = list.path.length;
  const issue = list.issues.find((each) => isError(each) && typeof each.path[depth] === 'number');
  return Number(issue?.path[depth] ?? -1);
}

/**
 * Chooses the rows of `list` to draw, in order, each with props that leave room for the undrawn rows before it. Besides
 * the rows in view, it draws: the first and last rows and the focused row with its neighbours, which Tab can reach
 * next; the first row with an error, which a failed save focuses; and rows whose inputs may hold text that the view
 * model does not have.
 */
export function useLongList(
  list: ListField,
  rows: readonly Field[],
  { name, virtual }: { name: string; virtual: boolean },
): { isLong: boolean; drawn: { index: number; props: LongListRowProps }[] } {
  const isLong = virtual && rows.length > MAX_ROWS_DRAWN_WHOLE;
  const [parent, setParent] = useState<HTMLElement>();
  const element = isLong ? parent : undefined;
  const ref = useCallback((row: HTMLElement | null) => {
    if (row) setParent(row.parentElement ?? undefined);
  }, []);
  const { first, last, sizes } = useRowsInView(element, rows);
  const errorIndex = useObserved(useCallback(() => (isLong ? firstRowInError(list) : -1), [list, isLong]));
  const [focusedRow, setFocusedRow] = useState<Field>();
  const [pinnedRows, setPinnedRows] = useState<ReadonlySet<Field>>(new Set());

  function pinRow(row: Field): void {
    if (!pinnedRows.has(row)) setPinnedRows(new Set([...pinnedRows, row]));
  }

  function trackFocus(row: Field | undefined): void {
    // Unmounting the row that focus leaves would abort its pending async rules.
    if (focusedRow?.pending) pinRow(focusedRow);
    setFocusedRow(row);
  }

  function indexesToDraw(): number[] {
    const focusedIndex = focusedRow ? rows.indexOf(focusedRow) : -1;
    const isFocusTarget = (index: number): boolean =>
      index === errorIndex || (focusedIndex >= 0 && Math.abs(index - focusedIndex) <= 1);
    const isEnd = (index: number): boolean => index === 0 || index === rows.length - 1;
    const isInView = (index: number): boolean => index >= first && index <= last;
    return [...rows.keys()].filter(
      (index) => !isLong || isInView(index) || isEnd(index) || isFocusTarget(index) || pinnedRows.has(rows[index]!),
    );
  }
  const indexes = indexesToDraw();

  // The cast is safe because only field-elements.ts dispatches this event, with the row's index.
  const drawRow = useStableCallback((event: Event) =>
    flushSync(() => trackFocus(rows[(event as CustomEvent<number>).detail])),
  );
  const completeFormData = useStableCallback((form: HTMLFormElement, { formData }: FormDataEvent) =>
    appendUndrawnRows(formData, form, rows, new Set(indexes)),
  );
  useEffect(() => {
    if (!element) return;
    const form = element.closest('form');
    const onFormData = (event: FormDataEvent): void => {
      if (form) completeFormData(form, event);
    };
    element.addEventListener(DRAW_ROW_EVENT, drawRow);
    form?.addEventListener('formdata', onFormData);
    return () => {
      element.removeEventListener(DRAW_ROW_EVENT, drawRow);
      form?.removeEventListener('formdata', onFormData);
    };
  }, [element, drawRow, completeFormData]);

  function propsOf(index: number, previous = -1): LongListRowProps {
    if (!virtual) return {};
    // Tracked in a short list too, because the list may become long while the user is editing it.
    const tracking = { onFocus: () => trackFocus(rows[index]), onInput: () => pinRow(rows[index]!) };
    if (!isLong) return tracking;
    const room = sizes.startOf(index) - sizes.startOf(previous + 1);
    return {
      ...tracking,
      ...(index === 0 && { ref, 'data-long-list': name }),
      'data-row-index': index,
      style: room > 0 ? { marginBlockStart: room } : undefined,
    };
  }

  return { isLong, drawn: indexes.map((index, at) => ({ index, props: propsOf(index, indexes[at - 1]) })) };
}
