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

type Leaf<Entry> = Omit<Entry, 'type' | 'label'> & {
  /** Its text. */
  children: ReactNode;
};
type Branch<Entry> = Omit<Entry, 'type' | 'items'> & {
  /** Its entries. */
  children?: ReactNode;
};
type Part<Props> = (props: Props) => ReactNode;

/** A part, as it was written or as it has registered. */
export interface PartData {
  readonly type: MenuEntry['type'];
  readonly props: { readonly children?: ReactNode };
}

export interface RegisteredPart extends PartData {
  readonly id: string;
  /** The id of the `PartSlot` that it is in. */
  readonly slot: string;
}

interface Slot {
  readonly id: string;
  readonly registry: PartRegistry<RegisteredPart>;
}

const SlotContext = /* @__PURE__ */ createContext<Slot | undefined>(undefined);
const types = /* @__PURE__ */ new WeakMap<object, MenuEntry['type']>();

/** The type of entry that a component describes, if it is a part. */
export const partTypeOf = (component: object): MenuEntry['type'] => types.get(component);

/** Whether the children of such a part are its label, and not more parts. */
export const isLeaf = (type: MenuEntry['type']): boolean => type === 'action' || type === 'checkbox';

/** Has the parts that its children render register under `id`. */
export function PartSlot({ id, registry, children }: Slot & { children: ReactNode }): ReactNode {
  const slot = useMemo(() => ({ id, registry }), [id, registry]);
  return <SlotContext.Provider value={slot}>{children}</SlotContext.Provider>;
}

/**
 * A part describes an entry and draws nothing, so that a closed menu still knows its shortcuts. A menu reads the parts
 * that are its children without rendering them; one inside an app's component is rendered, and registers.
 */
function part<Props extends object>(type: MenuEntry['type']): Part<Props> {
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
export const MenuItem: <Target = unknown>(props: Leaf<MenuActionEntry<Target>>) => ReactNode =
  /* @__PURE__ */ part('action');
/** An item that is ticked or not. */
export const MenuCheckboxItem: <Target = unknown>(props: Leaf<MenuCheckboxEntry<Target>>) => ReactNode =
  /* @__PURE__ */ part('checkbox');
/** `MenuRadioItem`s of which one is chosen. */
export const MenuRadioGroup: <Target = unknown>(props: Branch<MenuRadioGroupEntry<Target>>) => ReactNode =
  /* @__PURE__ */ part('radio-group');
/** One choice in a `MenuRadioGroup`. */
export const MenuRadioItem: Part<Leaf<MenuRadioEntry>> = /* @__PURE__ */ part('action');
/** Items under a heading. */
export const MenuGroup: Part<Branch<MenuGroupEntry>> = /* @__PURE__ */ part('group');
/** An item that opens a menu, in a menu or a menu bar. */
export const Submenu: Part<Branch<SubmenuEntry>> = /* @__PURE__ */ part('submenu');
/** A line between items. */
export const MenuSeparator: Part<Omit<MenuSeparatorEntry, 'type'>> = /* @__PURE__ */ part('separator');
