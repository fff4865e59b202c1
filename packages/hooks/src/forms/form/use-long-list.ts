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

type RowProps = HTMLAttributes<HTMLElement> & {
  readonly ref?: RefCallback<HTMLElement>;
  readonly 'data-row-index'?: number;
  readonly 'data-long-list'?: string;
};

/** A list with more rows than this draws only some. */
const MAX_ROWS_DRAWN_WHOLE = 100;

function firstRowInError(list: ListField): number {
  const depth = list.path.length;
  const issue = list.issues.find((each) => isError(each) && typeof each.path[depth] === 'number');
  return Number(issue?.path[depth] ?? -1);
}

/**
 * Chooses the rows of `list` to draw, in order, each with the props that leave room for those before it. Beside the
 * rows in view they are the two ends and the focused row with its neighbours, which is where Tab can go next; the first
 * row in error, which is where a refused save goes; and the rows whose inputs may hold more than the view model does.
 */
export function useLongList(
  list: ListField,
  rows: readonly Field[],
  name: string,
  virtual: boolean,
): { isLong: boolean; drawn: { index: number; props: RowProps }[] } {
  const isLong = virtual && rows.length > MAX_ROWS_DRAWN_WHOLE;
  const [parent, setParent] = useState<HTMLElement>();
  const element = isLong ? parent : undefined;
  const ref = useCallback((row: HTMLElement | null) => void (row && setParent(row.parentElement ?? undefined)), []);
  const { first, last, sizes } = useRowsInView(element, rows);
  const inError = useObserved(useCallback(() => (isLong ? firstRowInError(list) : -1), [list, isLong]));
  const [current, setCurrent] = useState<Field>();
  const [kept, setKept] = useState<ReadonlySet<Field>>(new Set());

  function keep(row: Field): void {
    if (!kept.has(row)) setKept(new Set([...kept, row]));
  }

  function moveTo(row: Field | undefined): void {
    // Unmounting its fields would abort their async rules.
    if (current?.pending) keep(current);
    setCurrent(row);
  }

  function indexesToDraw(): number[] {
    const focused = current ? rows.indexOf(current) : -1;
    const isAsked = (index: number): boolean => index === inError || (focused >= 0 && Math.abs(index - focused) <= 1);
    const isEnd = (index: number): boolean => index === 0 || index === rows.length - 1;
    const isInView = (index: number): boolean => index >= first && index <= last;
    return [...rows.keys()].filter(
      (index) => !isLong || isInView(index) || isEnd(index) || isAsked(index) || kept.has(rows[index]!),
    );
  }
  const indexes = indexesToDraw();

  // Only this module's own event has that name.
  const drawRow = useStableCallback((event: Event) =>
    flushSync(() => moveTo(rows[(event as CustomEvent<number>).detail])),
  );
  const completeData = useStableCallback((form: HTMLFormElement, { formData }: FormDataEvent) =>
    appendUndrawnRows(formData, form, rows, new Set(indexes)),
  );
  useEffect(() => {
    if (!element) return;
    const form = element.closest('form');
    const onFormData = (event: FormDataEvent): void => void (form && completeData(form, event));
    element.addEventListener(DRAW_ROW_EVENT, drawRow);
    form?.addEventListener('formdata', onFormData);
    return () => {
      element.removeEventListener(DRAW_ROW_EVENT, drawRow);
      form?.removeEventListener('formdata', onFormData);
    };
  }, [element, drawRow, completeData]);

  function propsOf(index: number, previous = -1): RowProps {
    if (!virtual) return {};
    // Also while the list is short, since it may grow long under the user's hands.
    const tracking = { onFocus: () => moveTo(rows[index]), onInput: () => keep(rows[index]!) };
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
