'use client';

import type { Field, ListField } from '@rolltop/core';
import { type ButtonHTMLAttributes, type HTMLAttributes, type MouseEvent, useCallback, useState } from 'react';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { focusField, searchRootOf } from './field-elements.js';
import { formMessages } from './messages.js';
import { useLongList } from './use-long-list.js';

/** One row of a list field, with props for its element and its buttons. */
export interface FieldListRow {
  /** The row's field: a group, or one value. Its `key` is the React key. */
  readonly field: Field;
  /** The row's index in the list. */
  readonly index: number;
  /** For the element around the row and its buttons. */
  readonly props: HTMLAttributes<HTMLElement> & { readonly 'data-field': string };
  readonly moveUpProps: ButtonHTMLAttributes<HTMLButtonElement>;
  readonly moveDownProps: ButtonHTMLAttributes<HTMLButtonElement>;
  readonly removeProps: ButtonHTMLAttributes<HTMLButtonElement>;
}

export interface FieldListResult {
  /** The rows to draw: all of them, unless the list is `virtual` and long. */
  readonly rows: readonly FieldListRow[];
  /** For the button that adds a row, with its text. */
  readonly addProps: ButtonHTMLAttributes<HTMLButtonElement>;
}

/**
 * Adds, removes and reorders the rows of a list field, announces removals and moves, and manages focus. With `virtual`,
 * a list of over 100 rows draws only those in view; the rows must then be stacked children of one element.
 */
export function useFieldList(list: ListField, { virtual = false }: { virtual?: boolean } = {}): FieldListResult {
  const items = useObserved(useCallback(() => list.items, [list]));
  const name = useObserved(useCallback(() => list.name, [list]));
  const label = useObserved(useCallback(() => list.label, [list]));
  const translate = useMessages(formMessages);
  const { isLong, drawn } = useLongList(list, items, { name, virtual });
  const [focusTarget, setFocusTarget] = useState<{ near: Element; name: string }>();
  useLayoutEffect(() => {
    // Deferred past React's commit, because focusing may call flushSync to open a section or draw a row.
    if (focusTarget) queueMicrotask(() => focusField(searchRootOf(focusTarget.near), focusTarget.name));
  }, [focusTarget]);
  const focusRow = (near: Element, index: number): void =>
    setFocusTarget({ near, name: index < 0 ? name : `${name}.${index}` });

  function moveProps(
    key: 'form.moveUp' | 'form.moveDown',
    from: number,
    to: number,
  ): ButtonHTMLAttributes<HTMLButtonElement> {
    const atEnd = to < 0 || to >= items.length;
    function onClick({ currentTarget }: MouseEvent): void {
      if (atEnd) return;
      list.move(from, to);
      announce(currentTarget, translate('form.moved', { number: to + 1, count: items.length }));
    }
    // `aria-disabled` and not `disabled`, or the button would lose focus when its row reaches an end.
    return {
      type: 'button',
      'aria-label': translate(key, { number: from + 1 }),
      'aria-disabled': atEnd || undefined,
      onClick,
    };
  }

  function remove({ currentTarget }: MouseEvent, index: number): void {
    const near = currentTarget.closest('[role=group]')?.parentElement ?? currentTarget;
    announce(currentTarget, translate('form.removed', { number: index + 1 }));
    list.remove(index);
    focusRow(near, Math.min(index, items.length - 2));
  }

  function add({ currentTarget }: MouseEvent): void {
    list.add();
    focusRow(currentTarget, items.length);
  }

  return {
    rows: drawn.map(({ index, props }) => ({
      field: items[index]!,
      index,
      props: {
        ...props,
        role: 'group',
        // A group has no `aria-setsize`, and a screen reader cannot count rows that are not drawn.
        'aria-label': translate(isLong ? 'form.rowOf' : 'form.row', { number: index + 1, count: items.length }),
        'data-field': `${name}.${index}`,
      },
      moveUpProps: moveProps('form.moveUp', index, index - 1),
      moveDownProps: moveProps('form.moveDown', index, index + 1),
      removeProps: {
        type: 'button',
        'aria-label': translate('form.remove', { number: index + 1 }),
        onClick: (event) => remove(event, index),
      },
    })),
    addProps: {
      type: 'button',
      'aria-label': translate('form.addTo', { label }),
      children: translate('form.add'),
      onClick: add,
    },
  };
}
