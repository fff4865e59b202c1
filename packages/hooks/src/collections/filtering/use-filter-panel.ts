'use client';

import { type ButtonHTMLAttributes, type KeyboardEvent, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { FilterControl } from './filter-panel.js';
import { filteringMessages } from './messages.js';

/** The options for one input of a filter panel. */
export interface FilterInputOptions<Value> {
  readonly label: string;
  /** Detaches the input from any form around the table, whose reset would change the filter. */
  readonly form: '';
  readonly value: Value;
  readonly onValueChange: (value: Value) => void;
  readonly issues?: readonly string[];
}

/** The options for the two inputs of a range filter. */
export type FilterRangeOptions<End> = readonly [
  min: FilterInputOptions<End | null>,
  max: FilterInputOptions<End | null>,
];

export interface FilterPanelResult {
  /** For the `<button>` in the header. It has `data-active` while the column is filtered. */
  readonly triggerProps: ButtonHTMLAttributes<HTMLElement> & { readonly 'data-active': '' | undefined };
  /** For the panel. They keep Enter in its inputs from submitting a form around the table. */
  readonly panelProps: { readonly onKeyDown: (event: KeyboardEvent) => void };
  /** For a `<button>` that clears the filter. */
  readonly clearProps: ButtonHTMLAttributes<HTMLElement>;
  /** The React key for the inputs. It changes when the filter is cleared, which also discards any invalid text. */
  readonly inputsKey: number;
  /** For the text field of a text filter. */
  readonly text: FilterInputOptions<string>;
  /** For the two number fields of a number filter. */
  readonly numbers: FilterRangeOptions<number>;
  /** For the two date pickers of a date filter. */
  readonly dates: FilterRangeOptions<string>;
}

const RANGE_LABELS = {
  number: { min: 'filter.number.min', max: 'filter.number.max' },
  date: { min: 'filter.date.min', max: 'filter.date.max' },
} as const;

function preventOuterSubmit(event: KeyboardEvent): void {
  // The type is partial because only inputs have all these members.
  const { form, localName, type = '' } = event.target as Partial<HTMLInputElement>;
  const submits = event.key === 'Enter' && localName === 'input' && !/^(button|file|color|reset)$/.test(type);
  if (submits && form && !event.currentTarget.contains(form)) event.preventDefault();
}

/** The controls of a column's filter panel. Each change applies at once, and a blank condition is no filter. */
export function useFilterPanel({ label, condition, setCondition }: FilterControl): FilterPanelResult {
  const translate = useMessages(filteringMessages);
  const [inputsKey, setInputsKey] = useState(0);

  function clear(): void {
    setCondition(undefined);
    setInputsKey(inputsKey + 1);
  }

  function range<End extends number | string>(
    type: 'number' | 'date',
    [min, max]: readonly [End | null, End | null],
    set: (min: End | null, max: End | null) => void,
  ): FilterRangeOptions<End> {
    const change: typeof set = (from, to) => (from === null && to === null ? setCondition(undefined) : set(from, to));
    const issues = min !== null && max !== null && min > max ? [translate('filter.reversed')] : [];
    return [
      { label: translate(RANGE_LABELS[type].min), form: '', value: min, onValueChange: (value) => change(value, max) },
      {
        label: translate(RANGE_LABELS[type].max),
        form: '',
        value: max,
        onValueChange: (value) => change(min, value),
        issues,
      },
    ];
  }

  const unbounded = [null, null] as const;
  return {
    triggerProps: {
      type: 'button',
      'aria-label': translate(condition ? 'filter.openActive' : 'filter.open', { label }),
      'data-active': condition ? '' : undefined,
    },
    panelProps: { onKeyDown: preventOuterSubmit },
    clearProps: { type: 'button', children: translate('filter.clear'), onClick: clear },
    inputsKey,
    text: {
      label: translate('filter.contains'),
      form: '',
      value: condition?.type === 'text' ? condition.text : '',
      onValueChange: (text) => setCondition(text === '' ? undefined : { type: 'text', text }),
    },
    numbers: range<number>(
      'number',
      condition?.type === 'number' ? [condition.min, condition.max] : unbounded,
      (min, max) => setCondition({ type: 'number', min, max }),
    ),
    dates: range<string>('date', condition?.type === 'date' ? [condition.min, condition.max] : unbounded, (min, max) =>
      setCondition({ type: 'date', min, max }),
    ),
  };
}
