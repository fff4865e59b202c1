'use client';

import { converters, type NumberConverterOptions } from '@rolltop/core';
import { addSteps, clamp } from '@rolltop/core/internal/base';
import { type ButtonHTMLAttributes, type KeyboardEvent, useMemo, useRef } from 'react';
import { isComposing } from '../../base/keyboard/keys.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { type TypedValueOptions, type TypedValueResult, useTypedValue } from '../typed-value/use-typed-value.js';
import { numberFieldMessages } from './messages.js';
import { useRepeatingPress } from './use-repeating-press.js';

export interface NumberFieldOptions extends TypedValueOptions<number, 'step'> {
  /** Options of `Intl.NumberFormat`, for a percentage, a currency, a unit or fixed decimals. @defaultValue a plain number */
  format?: NumberConverterOptions;
  /** Whether the field takes whole numbers only. @defaultValue false */
  integer?: boolean;
  /** The minimum value. @defaultValue no limit */
  min?: number;
  /** The maximum value. @defaultValue no limit */
  max?: number;
  /** The amount that an arrow key or a step button adds or subtracts. @defaultValue 1, or 0.01 for a percentage */
  step?: number;
  /** The amount that Page Up and Page Down add or subtract. @defaultValue ten steps */
  largeStep?: number;
}

export interface NumberFieldResult extends TypedValueResult<number> {
  /** For the `<button>` that adds a step. */
  increaseProps: ButtonHTMLAttributes<HTMLElement>;
  /** For the `<button>` that takes a step away. */
  decreaseProps: ButtonHTMLAttributes<HTMLElement>;
}

function checkOptions(options: NumberFieldOptions): void {
  const { min = -Infinity, max = Infinity, integer } = options;
  if (!(min <= max)) throw new RangeError(`Rolltop: min (${min}) must be a number no greater than max (${max}).`);
  for (const name of ['step', 'largeStep'] as const) {
    const size = options[name] ?? 1;
    if (size > 0 && (integer ? Number.isInteger(size) : Number.isFinite(size))) continue;
    throw new RangeError(`Rolltop: ${name} (${size}) must be a ${integer ? 'whole ' : ''}number above 0.`);
  }
  for (const name of ['value', 'defaultValue'] as const) {
    if (Number.isFinite(options[name] ?? 0)) continue;
    throw new TypeError(`Rolltop: ${name} (${options[name]}) must be a finite number, or null for none.`);
  }
}

/** A number that is typed in the locale's format, or stepped with keys and buttons. */
export function useNumberField(options: NumberFieldOptions = {}): NumberFieldResult {
  checkOptions(options);
  const { min = -Infinity, max = Infinity, format = {}, integer = false, disabled, readOnly } = options;
  const { step = format.style === 'percent' && !integer ? 0.01 : 1, largeStep = addSteps(0, step, 10) } = options;
  const settings = useSettings();
  const translate = useMessages(numberFieldMessages);
  // Memoised as JSON, since an inline object would rebuild the formatters on each render.
  const formatText = JSON.stringify(format);
  const defaultConverter = useMemo(
    () => (integer ? converters.integer : converters.decimal)(JSON.parse(formatText)),
    [integer, formatText],
  );
  const { converter = defaultConverter } = options;

  const input = useRef<TextElement>(null);
  const { parsedValue, choose, ...field } = useTypedValue(options, input, {
    converter,
    check(value) {
      if (value < min) return translate('numberField.min', { min: converter.format(min, settings) });
      return value > max ? translate('numberField.max', { max: converter.format(max, settings) }) : undefined;
    },
  });

  /** Text that cannot be parsed is not stepped, but left for the user to fix. */
  function canMove(direction: number): boolean {
    if (disabled || readOnly || parsedValue === undefined) return false;
    return parsedValue === null || (direction > 0 ? parsedValue < max : parsedValue > min);
  }

  function move(direction: number, size: number): boolean {
    if (!canMove(direction)) return false;
    choose(clamp(addSteps(parsedValue ?? 0, size, direction), min, max), 'step');
    return true;
  }

  function press(direction: number, byTouch: boolean): boolean {
    // On touch, focusing the input would open the on-screen keyboard.
    if (!byTouch) input.current?.focus();
    return move(direction, step);
  }

  function onKeyDown(event: KeyboardEvent<TextElement>): void {
    field.inputProps.onKeyDown?.(event);
    const [, key, upOrDown] = /^(Arrow|Page)(Up|Down)$/.exec(event.key) ?? [];
    if (!key || readOnly || event.altKey || event.ctrlKey || event.metaKey || isComposing(event)) return;
    event.preventDefault();
    move(upOrDown === 'Up' ? 1 : -1, key === 'Page' ? largeStep : step);
  }

  const buttonProps = { type: 'button', tabIndex: -1, 'aria-controls': field.inputProps.id } as const;
  const numberPad = integer ? 'numeric' : 'decimal';
  // The number pads of iOS have no minus sign.
  const keyboard = min < 0 ? 'text' : numberPad;
  return {
    ...field,
    inputProps: {
      ...field.inputProps,
      role: 'spinbutton',
      inputMode: options.inputMode ?? keyboard,
      'aria-valuenow': parsedValue ?? undefined,
      'aria-valuetext': field.text || undefined,
      'aria-valuemin': Number.isFinite(min) ? min : undefined,
      'aria-valuemax': Number.isFinite(max) ? max : undefined,
      onKeyDown,
    },
    increaseProps: {
      ...buttonProps,
      ...useRepeatingPress((byTouch) => press(1, byTouch)),
      'aria-label': translate('numberField.increase'),
      disabled: !canMove(1),
    },
    decreaseProps: {
      ...buttonProps,
      ...useRepeatingPress((byTouch) => press(-1, byTouch)),
      'aria-label': translate('numberField.decrease'),
      disabled: !canMove(-1),
    },
  };
}
