'use client';

import type { MenuEntry } from '@rolltop/hooks';
import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { type PartRegistry, usePartRegistry } from './part-registry.js';
import { isLeaf, type PartData, PartSlot, partTypeOf, type RegisteredPart } from './parts.js';

interface ReadParts<Entry> {
  /** The parts as the plain data that the hooks take. */
  readonly entries: Entry[];
  /** The app's own components among the children. Render these, so that the parts inside them register. */
  readonly wrappers: ReactElement[];
}

function entryOf({ type, props }: PartData, id: string, readItems: () => MenuEntry[]): MenuEntry {
  const { children, ...fields } = props;
  const content = isLeaf(type) ? { label: children } : { items: readItems() };
  // Each part's props are typed after its entry.
  return { id, ...fields, ...content, type } as MenuEntry;
}

/** Reads `children` as entries. Each of the app's components is replaced by the `registered` parts that it rendered. */
export function readParts<Entry = MenuEntry>(
  children: ReactNode,
  registry: PartRegistry<RegisteredPart>,
  registered: readonly RegisteredPart[] | undefined,
): ReadParts<Entry> {
  const wrappers: ReactElement[] = [];
  const bySlot = new Map<string, RegisteredPart[]>();
  for (const part of registered ?? []) {
    if (!bySlot.has(part.slot)) bySlot.set(part.slot, []);
    bySlot.get(part.slot)!.push(part);
  }
  const entriesIn = (slot: string): MenuEntry[] =>
    (bySlot.get(slot) ?? []).map((part) => entryOf(part, part.id, () => entriesIn(part.id)));

  function read(parts: ReactNode, path: string): MenuEntry[] {
    return Children.toArray(parts).flatMap((element) => {
      if (
        !isValidElement<{ children?: ReactNode; label?: ReactNode; hidden?: boolean }>(element) ||
        typeof element.type === 'string'
      ) {
        throw new TypeError(
          'Rolltop: a menu holds only menu parts, such as MenuItem, and components that render them.',
        );
      }
      const { props } = element;
      const id = path + element.key;
      if (element.type === Fragment) return read(props.children, id);
      const type = partTypeOf(element.type);
      if (type) return entryOf({ type, props }, id, () => read(props.children, id));
      wrappers.push(
        <PartSlot key={id} id={id} registry={registry}>
          {element}
        </PartSlot>,
      );
      if (registered) return entriesIn(id);
      // A server component's Submenu arrives in a lazy wrapper, and a menu bar's markup should still name it.
      return props.label ? { id, label: props.label, hidden: props.hidden } : [];
    });
  }

  // A menu bar takes only some kinds of entry, which JSX cannot check.
  return { entries: read(children, '') as Entry[], wrappers };
}

/** The entries that `children` describe, unless `items` gives them as data. */
export function useMenuParts<Entry = MenuEntry>(
  items: readonly Entry[] | undefined,
  children: ReactNode,
): { entries: readonly Entry[]; wrappers: ReactNode } {
  const [registry, registered] = usePartRegistry<RegisteredPart>();
  return items ? { entries: items, wrappers: null } : readParts<Entry>(children, registry, registered);
}
