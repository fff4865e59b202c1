'use client';

import type { ContextMenuPlace, MenuEntry } from '@rolltop/hooks';
import { isValidElement, memo, type ReactElement, type ReactNode, useState } from 'react';
import { type PartRegistry, usePartRegistry } from './part-registry.js';
import type { RegisteredPart } from './parts.js';
import { readParts } from './read-parts.js';

type Content<Target> = readonly MenuEntry<Target>[] | ReactElement;
export type Items<Target> = Content<Target> | ((target: Target) => Content<Target>);

interface WrappersProps<Target> {
  items: Items<Target>;
  target: Target;
  registry: PartRegistry<RegisteredPart>;
  open: boolean;
}

interface TargetParts<Target> {
  entriesFor: (target: Target) => readonly MenuEntry<Target>[];
  /** Gives the function that renders the app's own components among the parts for `target`, if there are any. */
  prepare: (target: Target) => (() => void) | undefined;
  /** Those components, for the last target. They stay after the menu closes, since one may have opened a dialog. */
  drawWrappers: (openAt: ContextMenuPlace['point'] | undefined) => ReactNode;
}

function contentOf<Target>(items: Items<Target>, target: Target): Content<Target> {
  return typeof items === 'function' ? items(target) : items;
}

/** What a component holds for one row must not show for another. */
const rowKeyOf = (target: object): string | undefined => ('key' in target ? JSON.stringify(target.key) : undefined);

function wrappersOf<Target>({ items, target, registry }: Omit<WrappersProps<Target>, 'open'>): ReactElement[] {
  const content = contentOf(items, target);
  return isValidElement(content) ? readParts(content, registry, []).wrappers : [];
}

// Each call of `items` makes new parts, which register and so render the menu again. And once the menu has closed, the
// row that `items` would be called with may be gone.
const Wrappers = /* @__PURE__ */ memo(
  function Wrappers<Target>(props: WrappersProps<Target>): ReactNode {
    return wrappersOf(props);
  },
  (before, now) =>
    before.target === now.target && (before.items === now.items || (!now.open && typeof now.items === 'function')),
  // memo drops type parameters.
) as <Target>(props: WrappersProps<Target>) => ReactNode;

/** A context menu's entries for each target, from data or from parts. */
export function useTargetParts<Target extends ContextMenuPlace>(items: Items<Target>): TargetParts<Target> {
  // The registry is read anew in the very event that has rendered the parts.
  'use no memo';
  const [registry] = usePartRegistry<RegisteredPart>();
  const [rendered, setRendered] = useState<{ target: Target }>();
  return {
    entriesFor(target) {
      const content = contentOf(items, target);
      // isValidElement does not narrow a read-only array out of the other branch.
      if (!isValidElement(content)) return content as readonly MenuEntry<Target>[];
      return readParts(content, registry, registry.list()).entries;
    },
    prepare(target) {
      if (!rendered && wrappersOf({ items, target, registry }).length === 0) return undefined;
      return () => setRendered({ target });
    },
    drawWrappers: (openAt) =>
      rendered && (
        <Wrappers
          key={rowKeyOf(rendered.target)}
          items={items}
          target={rendered.target}
          registry={registry}
          open={openAt === rendered.target.point}
        />
      ),
  };
}
