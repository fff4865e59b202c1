import type { Items, Key } from '@rolltop/core';
import type { ChoiceOptions } from '../choice/choice-options.js';
import type { LoadItems } from './use-loaded-items.js';

/** A key, or with `editable` any text as well. */
export type ComboBoxValue<ItemKey extends Key, Editable extends boolean> =
  ItemKey | (Editable extends true ? string : never);

export interface ComboBoxOptions<Item, ItemKey extends Key, Editable extends boolean = false> extends ChoiceOptions<
  Item,
  ItemKey,
  ComboBoxValue<ItemKey, Editable>
> {
  /** What there is to choose from. With `loadItems`, these only give labels to values. @defaultValue none */
  items?: Items<Item>;
  /** Whether text that is no item's label becomes the value. @defaultValue false */
  editable?: Editable;
  /** Whether it has a button that sets the value to `null`. Deleting the text always does. @defaultValue true */
  clearable?: boolean;
  /** Whether an item matches the text; `false` shows all. @defaultValue its label holds the text, in any case or accents */
  filter?: ((item: Item, text: string) => boolean) | false;
  /** Called as the user types, and with `''` when that text is accepted or dropped. @defaultValue none */
  onSearchChange?: (text: string) => void;
  /** Fetches the items for a text, as the list opens and as typing pauses. They show unfiltered. @defaultValue none */
  loadItems?: LoadItems<Item>;
  /** Called when `loadItems` fails. The user is offered a retry either way. @defaultValue none */
  onLoadError?: (error: unknown) => void;
  /** The pause in typing before `loadItems` is called, in milliseconds. @defaultValue 200 */
  loadDelay?: number;
  /** Says that the app's own `items` are on their way. @defaultValue false */
  loading?: boolean;
  /** Says that the app's own `items` could not be loaded. @defaultValue false */
  failed?: boolean;
  /** Called when the user asks to try again after `failed`. @defaultValue no such offer */
  onRetry?: () => void;
  /** How many rows show before the list scrolls. @defaultValue 8 */
  visibleRows?: number;
  /** The height of each row, in pixels. @defaultValue the density's */
  rowHeight?: number;
}
