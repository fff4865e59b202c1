'use client';

import { type RefCallback, useCallback, useId, useState, useSyncExternalStore } from 'react';

/** Collects the parts rendered below an owner, which cannot see the children of the app's own components. */
export interface PartRegistry<Part> {
  /** Registers a part at the DOM position of `marker`, or removes the part if `marker` is `null`. */
  set: (id: string, marker: Element | null, part: Part) => void;
  /** The parts in the order of their markers. */
  list: () => readonly Part[];
}

function byPosition(a: { marker: Element }, b: { marker: Element }): number {
  return a.marker.compareDocumentPosition(b.marker) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function createRegistry<Part>(onChange: (list: () => readonly Part[]) => void): PartRegistry<Part> {
  const registered = new Map<string, { marker: Element; part: Part }>();
  let sorted: readonly Part[] | undefined;
  let moves: MutationObserver | undefined;
  const sort = (): Part[] => [...registered.values()].sort(byPosition).map(({ part }) => part);

  function list(): readonly Part[] {
    sorted ??= sort();
    return sorted;
  }

  function changed(): void {
    sorted = undefined;
    onChange(list);
  }

  // React moves memoised parts without rendering them.
  function checkOrder(): void {
    if (sort().some((part, index) => part !== list()[index])) changed();
  }

  return {
    list,
    set(id, marker, part) {
      if (marker?.parentNode) {
        registered.set(id, { marker, part });
        moves ??= new MutationObserver(checkOrder);
        moves.observe(marker.parentNode, { childList: true });
      } else {
        registered.delete(id);
        if (registered.size === 0) moves?.disconnect();
      }
      changed();
    },
  };
}

const subscribe = () => (): void => undefined;
const inBrowser = (): boolean => true;
const onServer = (): boolean => false;

/** A registry, and its parts as of this render. The parts are `undefined` on a server, where none can register. */
export function usePartRegistry<Part>(): [PartRegistry<Part>, readonly Part[] | undefined] {
  const [parts, setParts] = useState<readonly Part[]>([]);
  const [registry] = useState(() => createRegistry<Part>(setParts));
  const isHydrated = useSyncExternalStore(subscribe, inBrowser, onServer);
  return [registry, isHydrated ? parts : undefined];
}

/** The ref of the element that marks a part's place. `part` must be memoised. */
export function usePartMarker<Part>(registry: PartRegistry<Part>, part: Part): RefCallback<Element> {
  const id = useId();
  return useCallback((marker) => registry.set(id, marker, part), [registry, id, part]);
}
