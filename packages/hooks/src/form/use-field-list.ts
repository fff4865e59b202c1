'use client';

import type { Field, ListField } from '@rolltop/core';
import { type ButtonHTMLAttributes, type HTMLAttributes, type MouseEvent, useCallback, useState } from 'react';
import { announce } from '../announcements/announce.js';
import { useMessages } from '../messages/use-messages.js';
import { useObserved } from '../signals/use-observed.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { findField, focusInto } from './field-elements.js';
import { formMessages } from './messages.js';

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement>;

export interface FieldListRow {
  /** The row's field: a group, or one value. Its `key` is the React key. */
  readonly field: Field;
  /** For the element around the row and its buttons. */
  readonly props: HTMLAttributes<HTMLElement> & { readonly 'data-field': string };
  readonly moveUpProps: ButtonProps;
  readonly moveDownProps: ButtonProps;
  readonly removeProps: ButtonProps;
}

export interface FieldListResult {
  readonly rows: readonly FieldListRow[];
  /** For the button that adds a row, with its text. */
  readonly addProps: ButtonProps;
}

/** Adds, removes and reorders the rows of a list field, announces that, and keeps focus where the user is working. */
export function useFieldList(list: ListField): FieldListResult {
  const items = useObserved(useCallback(() => list.items, [list]));
  const name = useObserved(useCallback(() => list.name, [list]));
  const label = useObserved(useCallback(() => list.label, [list]));
  const say = useMessages(formMessages);
  const [landing, setLanding] = useState<{ near: Element; name: string }>();
  useLayoutEffect(() => {
    const element = landing && findField(landing.near, landing.name);
    // Outside the commit, in case that has to open a section.
    if (element) queueMicrotask(() => focusInto(element));
  }, [landing]);
  const landOn = (near: Element, index: number): void =>
    setLanding({ near, name: index < 0 ? name : `${name}.${index}` });

  function moveProps(key: 'form.moveUp' | 'form.moveDown', from: number, to: number): ButtonProps {
    const atEnd = to < 0 || to >= items.length;
    function onClick({ currentTarget }: MouseEvent): void {
      if (atEnd) return;
      list.move(from, to);
      announce(currentTarget, say('form.moved', { number: to + 1, count: items.length }));
    }
    // Not disabled, or a row that reaches an end would drop the focus.
    return {
      type: 'button',
      'aria-label': say(key, { number: from + 1 }),
      'aria-disabled': atEnd || undefined,
      onClick,
    };
  }

  function remove({ currentTarget }: MouseEvent, index: number): void {
    const near = currentTarget.closest('[role=group]')?.parentElement ?? currentTarget;
    announce(currentTarget, say('form.removed', { number: index + 1 }));
    list.remove(index);
    landOn(near, Math.min(index, items.length - 2));
  }

  function add({ currentTarget }: MouseEvent): void {
    list.add();
    landOn(currentTarget, items.length);
  }

  return {
    rows: items.map((field, index) => ({
      field,
      props: {
        role: 'group',
        'aria-label': say('form.row', { number: index + 1 }),
        'data-field': `${name}.${index}`,
      },
      moveUpProps: moveProps('form.moveUp', index, index - 1),
      moveDownProps: moveProps('form.moveDown', index, index + 1),
      removeProps: {
        type: 'button',
        'aria-label': say('form.remove', { number: index + 1 }),
        onClick: (event) => remove(event, index),
      },
    })),
    addProps: { type: 'button', 'aria-label': say('form.addTo', { label }), children: say('form.add'), onClick: add },
  };
}
