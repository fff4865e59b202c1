import type { Key } from '@rolltop/core';
import type { ReactNode } from 'react';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import type { DismissReason } from '../../popups/popup/dismissal.js';
import type { OpenOptions } from '../../popups/popup/open-options.js';
import type { Placement } from '../../popups/popup/place.js';
import type { FieldFrameOptions } from '../field-frame/use-field-frame.js';

/** `pick` is a choice from the list, `text` is typed text, and `autofill` is the browser's own entry. */
export type ChoiceReason = 'pick' | 'text' | 'clear' | 'autofill' | 'reset';

export type ListOpenReason = 'trigger' | 'pick' | DismissReason;

export interface ChoiceDetails<Item> extends ChangeDetails<ChoiceReason> {
  /** The item of the new value, if it has one. */
  readonly item: Item | undefined;
}

/** What a renderer is told of an item. */
export interface OptionState<Item, ItemKey extends Key = Key> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly label: string;
  readonly selected: boolean;
  readonly disabled: boolean;
}

/** What Select and ComboBox both take. */
export interface ChoiceOptions<Item, ItemKey extends Key, Value>
  extends FieldFrameOptions, OpenOptions<ListOpenReason> {
  /** The chosen key or `null`, when the app owns it. One that no item has is kept. @defaultValue uncontrolled */
  value?: NoInfer<Value> | null;
  /** The value at first, and after its form is reset. @defaultValue null */
  defaultValue?: NoInfer<Value> | null;
  /** Called when the user changes the value. @defaultValue none */
  onValueChange?: (value: NoInfer<Value> | null, details: ChoiceDetails<Item>) => void;
  /** An item's key, unique and lasting. @defaultValue the string or number itself */
  getKey?: (item: Item) => ItemKey;
  /** An item's text, which shows and which typing searches. @defaultValue the string or number itself */
  getLabel?: (item: Item) => string;
  /** Whether an item cannot be chosen. @defaultValue none is */
  isDisabled?: (item: Item) => boolean;
  /** Draws an item in the list. @defaultValue its label */
  renderItem?: (state: OptionState<Item, ItemKey>) => ReactNode;
  /** Draws the chosen item in the box. @defaultValue its label */
  renderValue?: (state: OptionState<Item, ItemKey>) => ReactNode;
  /** Shows while there is no value. @defaultValue none */
  placeholder?: string;
  /** Where the list goes when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** The name that a form submits the value under. @defaultValue none */
  name?: string;
  /** The id of its form, if it is not inside that. @defaultValue none */
  form?: string;
  /** What the browser may fill in, such as `country-name`. @defaultValue none */
  autoComplete?: string;
  /** Whether it takes focus as it mounts. @defaultValue false */
  autoFocus?: boolean;
}
