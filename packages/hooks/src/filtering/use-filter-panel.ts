'use client';

import type { ButtonHTMLAttributes } from 'react';
import { useMessages } from '../messages/use-messages.js';
import type { FilterControl } from './filter-panel.js';
import { filteringMessages } from './messages.js';

/** The options of one input of a panel. */
interface Input<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onValueChange: (value: Value) => void;
  readonly issues?: readonly string[];
}

type Range<End> = readonly [min: Input<End | null>, max: Input<End | null>];

export interface FilterPanelResult {
  /** For the `<button>` in the header. It has `data-active` while the column is filtered. */
  readonly triggerProps: ButtonHTMLAttributes<HTMLElement> & { readonly 'data-active': '' | undefined };
  /** For a `<button>` that ends the filter. */
  readonly clearProps: ButtonHTMLAttributes<HTMLElement>;
  /** For the text field of a text filter. */
  readonly text: Input<string>;
  /** For the two number fields of a number filter. */
  readonly numbers: Range<number>;
  /** For the two date pickers of a date filter. */
  readonly dates: Range<string>;
}

/** The controls of a column's filter panel. Each change applies at once, and a blank condition is no filter. */
export function useFilterPanel({ label, condition, setCondition }: FilterControl): FilterPanelResult {
  const say = useMessages(filteringMessages);

  function range<End extends number | string>(
    type: 'number' | 'date',
    [min, max]: readonly [End | null, End | null],
    set: (min: End | null, max: End | null) => void,
  ): Range<End> {
    const change: typeof set = (from, to) => (from === null && to === null ? setCondition(undefined) : set(from, to));
    const issues = min !== null && max !== null && min > max ? [say('filter.reversed')] : [];
    return [
      { label: say(`filter.${type}.min`), value: min, onValueChange: (value) => change(value, max) },
      { label: say(`filter.${type}.max`), value: max, onValueChange: (value) => change(min, value), issues },
    ];
  }

  const open = [null, null] as const;
  return {
    triggerProps: {
      type: 'button',
      'aria-label': say(condition ? 'filter.openActive' : 'filter.open', { label }),
      'data-active': condition ? '' : undefined,
    },
    clearProps: { type: 'button', children: say('filter.clear'), onClick: () => setCondition(undefined) },
    text: {
      label: say('filter.contains'),
      value: condition?.type === 'text' ? condition.text : '',
      onValueChange: (text) => setCondition(text === '' ? undefined : { type: 'text', text }),
    },
    numbers: range<number>('number', condition?.type === 'number' ? [condition.min, condition.max] : open, (min, max) =>
      setCondition({ type: 'number', min, max }),
    ),
    dates: range<string>('date', condition?.type === 'date' ? [condition.min, condition.max] : open, (min, max) =>
      setCondition({ type: 'date', min, max }),
    ),
  };
}
