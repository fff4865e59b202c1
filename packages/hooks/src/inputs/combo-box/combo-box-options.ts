import type { Items, Key } from '@rolltop/core';
import type { ChoiceFieldOptions } from '../choice/choice-options.js';
import type { LoadItems } from './use-loaded-items.js';

/** The value of a ComboBox: an item's key, or with `editable`, any text. */
export type ComboBoxValue<ItemKey extends Key, Editable extends boolean> =
  ItemKey | (Editable extends true ? string : never);

export interface ComboBoxOptions<
  Item,
  ItemKey extends Key,
  Editable extends boolean = false,
> extends ChoiceFieldOptions<Item, ItemKey, ComboBoxValue<ItemKey, Editable>> {
  /** The items to choose from. With `loadItems`, these only supply labels for values. @defaultValue none */
  items?: Items<Item>;
  /** Whether text that matches no item's label can become the value. @defaultValue false */
  editable?: Editable;
  /**
   * Whether to show a button that sets the value to `null`. Deleting the text always clears the value.
   * @defaultValue true
   */
  clearable?: boolean;
  /**
   * Whether an item matches the text; `false` shows all items.
   * @defaultValue the label contains the text, ignoring case and accents
   */
  filter?: ((item: Item, text: string) => boolean) | false;
  /** Called as the user types, and with `''` when the typed text is committed or discarded. @defaultValue none */
  onSearchChange?: (text: string) => void;
  /**
   * Fetches the items for a text when the list opens and when typing pauses. They are shown unfiltered.
   * @defaultValue none
   */
  loadItems?: LoadItems<Item>;
  /** Called when `loadItems` fails. The user is offered a retry either way. @defaultValue none */
  onLoadError?: (error: unknown) => void;
  /** The pause in typing before `loadItems` is called, in milliseconds. @defaultValue 200 */
  loadDelay?: number;
  /** Whether the app is still loading `items`. @defaultValue false */
  loading?: boolean;
  /** Whether the app failed to load `items`. @defaultValue false */
  failed?: boolean;
  /** Called when the user asks to try again after `failed`. @defaultValue no retry button */
  onRetry?: () => void;
  /** How many rows show before the list scrolls. @defaultValue 8 */
  visibleRows?: number;
  /** The height of each row, in pixels. @defaultValue the density's */
  rowHeight?: number;
}
