import type { ReactNode } from 'react';
import type { ChangeDetails } from '../../base/state/use-controllable.js';

/** How a menu item was chosen. */
export type MenuActionReason = 'pointer' | 'keyboard' | 'shortcut';

/** The details passed to an item's callback: how the item was chosen and, in a context menu, on which target. */
export type MenuActionDetails<Target = unknown> = ChangeDetails<MenuActionReason> & Target;

/** The fields that every menu entry has. */
interface MenuEntryBase {
  /**
   * Identifies the entry among its siblings when entries are added or removed while the menu is open.
   * @defaultValue its position
   */
  id?: string;
  /** Hides the entry and turns off its shortcut. @defaultValue false */
  hidden?: boolean;
}

/** The fields of a menu entry that has a label. */
interface LabelledMenuEntry extends MenuEntryBase {
  /** The item's text. */
  label: ReactNode;
  /** An icon before the text. @defaultValue none */
  icon?: ReactNode;
  /**
   * Whether the item is disabled. Arrow keys still reach it, so that screen readers announce it.
   * @defaultValue false
   */
  disabled?: boolean;
}

/** The fields of a menu entry that the user can choose. */
interface ChoosableMenuEntry extends LabelledMenuEntry {
  /** A shortcut that chooses the item whether the menu is open or closed, such as `'Mod+S'`. @defaultValue none */
  shortcut?: string;
  /** Keeps the menu open after the item is chosen. @defaultValue false */
  keepOpen?: boolean;
}

export interface MenuActionEntry<Target = unknown> extends ChoosableMenuEntry {
  type?: 'action';
  /** Marks an action that destroys something. @defaultValue false */
  danger?: boolean;
  /** Makes the item a link to this URL. A `javascript:` URL disables the item. @defaultValue none */
  href?: string;
  /** Where the link opens, such as `'_blank'`. @defaultValue this page */
  target?: string;
  /** The link's `rel`, such as `'noreferrer'`. @defaultValue none */
  rel?: string;
  /** Called when the item is chosen, after focus has returned from the menu. @defaultValue none */
  onAction?: (details: MenuActionDetails<Target>) => void;
}

export interface MenuCheckboxEntry<Target = unknown> extends ChoosableMenuEntry {
  type: 'checkbox';
  /** Whether the item is checked. */
  checked: boolean;
  /** Called with the new state when the item is chosen. @defaultValue none */
  onCheckedChange?: (checked: boolean, details: MenuActionDetails<Target>) => void;
}

export interface MenuRadioEntry extends ChoosableMenuEntry {
  /** The value that the group takes when this item is chosen. */
  value: string;
}

export interface MenuRadioGroupEntry<Target = unknown> extends MenuEntryBase {
  type: 'radio-group';
  /** A heading above the choices. @defaultValue none */
  label?: ReactNode;
  /** The value of the checked item. */
  value: string | null;
  /** Called when the user chooses a different item. @defaultValue none */
  onValueChange?: (value: string, details: MenuActionDetails<Target>) => void;
  items: readonly MenuRadioEntry[];
}

export interface MenuGroupEntry<Target = unknown> extends MenuEntryBase {
  type: 'group';
  /** A heading above the items. @defaultValue none */
  label?: ReactNode;
  items: readonly MenuEntry<Target>[];
}

export interface SubmenuEntry<Target = unknown> extends LabelledMenuEntry {
  type?: 'submenu';
  items: readonly MenuEntry<Target>[];
}

export interface MenuSeparatorEntry extends MenuEntryBase {
  type: 'separator';
}

/** One entry of a menu, as plain data. With no `type` it is an action, or a submenu if it has `items`. */
export type MenuEntry<Target = unknown> =
  | MenuActionEntry<Target>
  | MenuCheckboxEntry<Target>
  | MenuRadioGroupEntry<Target>
  | MenuGroupEntry<Target>
  | SubmenuEntry<Target>
  | MenuSeparatorEntry;
