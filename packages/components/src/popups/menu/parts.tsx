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
import { createContext, type ReactNode, useContext, useId, useMemo } from 'react';
import { type PartRegistry, usePartMarker } from './part-registry.js';

/** The props of a menu part whose children are its label. */
export type MenuLeafProps<Entry> = Omit<Entry, 'type' | 'label'> & {
  /** The item's text. */
  children: ReactNode;
};
/** The props of a menu part whose children are more parts. */
export type MenuBranchProps<Entry> = Omit<Entry, 'type' | 'items'> & {
  /** The nested menu parts. */
  children?: ReactNode;
};
/** A component that describes a menu entry, and renders nothing visible itself. */
export type MenuPartComponent<Props> = (props: Props) => ReactNode;

/** A part's type and props, read from its element or from the registry. */
export interface PartData {
  readonly type: MenuEntry['type'];
  readonly props: { readonly children?: ReactNode };
}

export interface RegisteredPart extends PartData {
  readonly id: string;
  /** The id of the `PartSlot` that contains the part. */
  readonly slot: string;
}

interface PartSlotValue {
  readonly id: string;
  readonly registry: PartRegistry<RegisteredPart>;
}

const SlotContext = /* @__PURE__ */ createContext<PartSlotValue | undefined>(undefined);
const types = /* @__PURE__ */ new WeakMap<object, MenuEntry['type']>();

/** The type of entry that a component describes, if it is a part. */
export const partTypeOf = (component: object): MenuEntry['type'] => types.get(component);

/** Whether the children of such a part are its label, and not more parts. */
export const isLeaf = (type: MenuEntry['type']): boolean => type === 'action' || type === 'checkbox';

/** Makes the parts that its children render register under `id`. */
export function PartSlot({ id, registry, children }: PartSlotValue & { children: ReactNode }): ReactNode {
  const slot = useMemo(() => ({ id, registry }), [id, registry]);
  return <SlotContext.Provider value={slot}>{children}</SlotContext.Provider>;
}

/**
 * Creates a part: a component that describes an entry and draws nothing, so that a closed menu still knows its
 * shortcuts. A menu reads its direct child parts without rendering them. A part inside an app's component is rendered,
 * and registers itself.
 */
function createPart<Props extends object>(type: MenuEntry['type']): MenuPartComponent<Props> {
  function MenuPart(props: Props & PartData['props']): ReactNode {
    const slot = useContext(SlotContext);
    if (!slot) throw new Error('Rolltop: menu parts go inside a Menu, a MenuBar or the `items` of a ContextMenu.');
    const id = useId();
    const registered = useMemo(() => ({ id, slot: slot.id, type, props }), [id, slot.id, props]);
    const markerRef = usePartMarker(slot.registry, registered);
    return (
      <>
        <template ref={markerRef} />
        {!isLeaf(type) && (
          <PartSlot id={id} registry={slot.registry}>
            {props.children}
          </PartSlot>
        )}
      </>
    );
  }
  types.set(MenuPart, type);
  return MenuPart;
}

/** An action. In a context menu, `Target` types what `onAction` receives. */
export const MenuItem: <Target = unknown>(props: MenuLeafProps<MenuActionEntry<Target>>) => ReactNode =
  /* @__PURE__ */ createPart('action');
/** An item that can be checked. */
export const MenuCheckboxItem: <Target = unknown>(props: MenuLeafProps<MenuCheckboxEntry<Target>>) => ReactNode =
  /* @__PURE__ */ createPart('checkbox');
/** A group of `MenuRadioItem`s, of which one is checked. */
export const MenuRadioGroup: <Target = unknown>(props: MenuBranchProps<MenuRadioGroupEntry<Target>>) => ReactNode =
  /* @__PURE__ */ createPart('radio-group');
/** One choice in a `MenuRadioGroup`. */
export const MenuRadioItem: MenuPartComponent<MenuLeafProps<MenuRadioEntry>> = /* @__PURE__ */ createPart('action');
/** Items under a heading. */
export const MenuGroup: MenuPartComponent<MenuBranchProps<MenuGroupEntry>> = /* @__PURE__ */ createPart('group');
/** An item that opens a menu, in a menu or a menu bar. */
export const Submenu: MenuPartComponent<MenuBranchProps<SubmenuEntry>> = /* @__PURE__ */ createPart('submenu');
/** A line between items. */
export const MenuSeparator: MenuPartComponent<Omit<MenuSeparatorEntry, 'type'>> =
  /* @__PURE__ */ createPart('separator');
