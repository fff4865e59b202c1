import type { ReactNode } from 'react';
import type { ChangeDetails } from '../../base/state/use-controllable.js';

export type MenuActionReason = 'pointer' | 'keyboard' | 'shortcut';

/** What an item's callback learns: how it was chosen and, in a context menu, on what. */
export type MenuActionDetails<Target = unknown> = ChangeDetails<MenuActionReason> & Target;

interface Entry {
  /** Tells it from its siblings while entries come and go in an open menu. @defaultValue its position */
  id?: string;
  /** Leaves it out, along with its shortcut. @defaultValue false */
  hidden?: boolean;
}

interface Labelled extends Entry {
  /** Its text. */
  label: ReactNode;
  /** An icon before the text. @defaultValue none */
  icon?: ReactNode;
  /** Whether it cannot be chosen. Arrows still reach it, so that it is read out. @defaultValue false */
  disabled?: boolean;
}

interface Choosable extends Labelled {
  /** Keys that choose it while the menu is open or closed, such as `'Mod+S'`. @defaultValue none */
  shortcut?: string;
  /** Leaves the menu open when it is chosen. @defaultValue false */
  keepOpen?: boolean;
}

export interface MenuActionEntry<Target = unknown> extends Choosable {
  type?: 'action';
  /** Marks an action that destroys something. @defaultValue false */
  danger?: boolean;
  /** Makes it a link to this address. A `javascript:` address disables it. @defaultValue none */
  href?: string;
  /** Where its link opens, such as `'_blank'`. @defaultValue this page */
  target?: string;
  /** Its link's `rel`, such as `'noreferrer'`. @defaultValue none */
  rel?: string;
  /** Called when it is chosen, once focus is back from the menu. @defaultValue none */
  onAction?: (details: MenuActionDetails<Target>) => void;
}

export interface MenuCheckboxEntry<Target = unknown> extends Choosable {
  type: 'checkbox';
  /** Whether it is ticked. */
  checked: boolean;
  /** Called when it is chosen. @defaultValue none */
  onCheckedChange?: (checked: boolean, details: MenuActionDetails<Target>) => void;
}

export interface MenuRadioEntry extends Choosable {
  /** The group's value while this one is chosen. */
  value: string;
}

export interface MenuRadioGroupEntry<Target = unknown> extends Entry {
  type: 'radio-group';
  /** A heading above the choices. @defaultValue none */
  label?: ReactNode;
  /** The value that is chosen. */
  value: string | null;
  /** Called when another is chosen. @defaultValue none */
  onValueChange?: (value: string, details: MenuActionDetails<Target>) => void;
  items: readonly MenuRadioEntry[];
}

export interface MenuGroupEntry<Target = unknown> extends Entry {
  type: 'group';
  /** A heading above the items. @defaultValue none */
  label?: ReactNode;
  items: readonly MenuEntry<Target>[];
}

export interface SubmenuEntry<Target = unknown> extends Labelled {
  type?: 'submenu';
  items: readonly MenuEntry<Target>[];
}

export interface MenuSeparatorEntry extends Entry {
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
