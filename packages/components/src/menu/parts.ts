'use client';

import type {
  MenuActionEntry,
  MenuCheckboxEntry,
  MenuEntry,
  MenuGroupEntry,
  MenuRadioEntry,
  MenuRadioGroupEntry,
  MenuSeparatorEntry,
  SubmenuEntry,
} from '@rolltop/hooks';
import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import { loaded } from '../popup/loaded.js';

type Leaf<Entry> = Omit<Entry, 'type' | 'label'> & {
  /** Its text. */
  children: ReactNode;
};
type Branch<Entry> = Omit<Entry, 'type' | 'items'> & {
  /** Its entries. */
  children?: ReactNode;
};
type Part<Props> = (props: Props) => null;

const types = /* @__PURE__ */ new WeakMap<object, MenuEntry['type']>();

/** A part describes an entry and is never drawn itself, so that a closed menu still knows its shortcuts. */
function part<Props>(type: MenuEntry['type']): Part<Props> {
  const MenuPart = (): null => {
    throw new Error('Rolltop: menu parts go directly inside a Menu, a MenuBar or the `items` of a ContextMenu.');
  };
  types.set(MenuPart, type);
  return MenuPart;
}

/** An action. In a context menu, `Target` types what `onAction` receives. */
export const MenuItem: <Target = unknown>(props: Leaf<MenuActionEntry<Target>>) => null =
  /* @__PURE__ */ part('action');
/** An item that is ticked or not. */
export const MenuCheckboxItem: <Target = unknown>(props: Leaf<MenuCheckboxEntry<Target>>) => null =
  /* @__PURE__ */ part('checkbox');
/** `MenuRadioItem`s of which one is chosen. */
export const MenuRadioGroup: <Target = unknown>(props: Branch<MenuRadioGroupEntry<Target>>) => null =
  /* @__PURE__ */ part('radio-group');
/** One choice in a `MenuRadioGroup`. */
export const MenuRadioItem: Part<Leaf<MenuRadioEntry>> = /* @__PURE__ */ part('action');
/** Items under a heading. */
export const MenuGroup: Part<Branch<MenuGroupEntry>> = /* @__PURE__ */ part('group');
/** An item that opens a menu, in a menu or a menu bar. */
export const Submenu: Part<Branch<SubmenuEntry>> = /* @__PURE__ */ part('submenu');
/** A line between items. */
export const MenuSeparator: Part<Omit<MenuSeparatorEntry, 'type'>> = /* @__PURE__ */ part('separator');

/** Menu parts as the plain data that the hooks take. */
export function readParts<Entry = MenuEntry>(parts: ReactNode, prefix = ''): Entry[] {
  return Children.toArray(parts).flatMap((element) => {
    const isElement = isValidElement<{ children?: ReactNode }>(element);
    if (isElement && element.type === Fragment) return readParts<Entry>(element.props.children, prefix + element.key);
    const type = isElement && typeof element.type !== 'string' && types.get(loaded(element.type));
    if (!type) {
      throw new TypeError(
        'Rolltop: a menu holds only menu parts, such as MenuItem. To share some, call a function that returns them.',
      );
    }
    const { children, ...fields } = element.props;
    const content = type === 'action' || type === 'checkbox' ? { label: children } : { items: readParts(children) };
    // Each part's props are typed after its entry.
    return { id: prefix + element.key, ...fields, ...content, type } as Entry;
  });
}
