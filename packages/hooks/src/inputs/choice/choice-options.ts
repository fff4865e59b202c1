import type { Key } from '@rolltop/core';
import type { ReactNode } from 'react';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import type { DismissReason } from '../../popups/popup/dismissal.js';
import type { OpenOptions } from '../../popups/popup/open-options.js';
import type { Placement } from '../../popups/popup/position-popup.js';
import type { FieldFrameOptions } from '../field-frame/use-field-frame.js';

/**
 * Why the value changed: `pick` is a choice from the list, `text` is typed text, and `autofill` is the browser's entry.
 */
export type ChoiceReason = 'pick' | 'text' | 'clear' | 'autofill' | 'reset';

/** Why the list of a Select or ComboBox opened or closed. */
export type ListOpenReason = 'trigger' | 'pick' | DismissReason;

export interface ChoiceDetails<Item> extends ChangeDetails<ChoiceReason> {
  /** The item of the new value, if it has one. */
  readonly item: Item | undefined;
}

/** The state of an option, as passed to `renderItem` and `renderValue`. */
export interface OptionState<Item, ItemKey extends Key = Key> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly label: string;
  readonly selected: boolean;
  readonly disabled: boolean;
}

/** The options that Select and ComboBox share. */
export interface ChoiceFieldOptions<Item, ItemKey extends Key, Value>
  extends FieldFrameOptions, OpenOptions<ListOpenReason> {
  /** The selected key or `null` (controlled). A key that no item has is kept. @defaultValue uncontrolled */
  value?: NoInfer<Value> | null;
  /** The initial value, which a form reset restores. @defaultValue null */
  defaultValue?: NoInfer<Value> | null;
  /** Called when the user changes the value. @defaultValue none */
  onValueChange?: (value: NoInfer<Value> | null, details: ChoiceDetails<Item>) => void;
  /** Returns an item's unique, stable key. @defaultValue the string or number itself */
  getKey?: (item: Item) => ItemKey;
  /** Returns an item's text, for display and for search. @defaultValue the string or number itself */
  getLabel?: (item: Item) => string;
  /** Whether an item is disabled. @defaultValue none is */
  isDisabled?: (item: Item) => boolean;
  /** Renders an item in the list. @defaultValue its label */
  renderItem?: (state: OptionState<Item, ItemKey>) => ReactNode;
  /** Renders the selected item in the field. @defaultValue its label */
  renderValue?: (state: OptionState<Item, ItemKey>) => ReactNode;
  /** The text to show while there is no value. @defaultValue none */
  placeholder?: string;
  /** Where the list goes when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** The name that a form submits the value under. @defaultValue none */
  name?: string;
  /** The id of the form that the input belongs to, if the input is not inside that form. @defaultValue none */
  form?: string;
  /** What the browser may fill in, such as `country-name`. @defaultValue none */
  autoComplete?: string;
  /** Whether the input takes focus when it mounts. @defaultValue false */
  autoFocus?: boolean;
}
