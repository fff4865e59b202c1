'use client';

import type { ContextMenuPlace, MenuEntry } from '@rolltop/hooks';
import { isValidElement, memo, type ReactElement, type ReactNode, useState } from 'react';
import { type PartRegistry, usePartRegistry } from './part-registry.js';
import type { RegisteredPart } from './parts.js';
import { readParts } from './read-parts.js';

/** The content of a context menu: entries as plain data, or menu parts in a fragment. */
export type ContextMenuContent<Target> = readonly MenuEntry<Target>[] | ReactElement;
/** The content of a context menu, or a function that returns the content for a target. */
export type ContextMenuItems<Target> = ContextMenuContent<Target> | ((target: Target) => ContextMenuContent<Target>);

interface WrappersProps<Target> {
  items: ContextMenuItems<Target>;
  target: Target;
  registry: PartRegistry<RegisteredPart>;
  open: boolean;
}

interface TargetParts<Target> {
  entriesFor: (target: Target) => readonly MenuEntry<Target>[];
  /** Returns a function that renders the app's own components among the parts for `target`, if there are any. */
  prepare: (target: Target) => (() => void) | undefined;
  /**
   * Renders the app's components for the last target. They stay after the menu closes, since one may have opened a
   * dialog.
   */
  renderWrappers: (openAt: ContextMenuPlace['point'] | undefined) => ReactNode;
}

function contentOf<Target>(items: ContextMenuItems<Target>, target: Target): ContextMenuContent<Target> {
  return typeof items === 'function' ? items(target) : items;
}

/** The React key for a row's components, so that their state does not carry over to another row. */
const rowKeyOf = (target: object): string | undefined => ('key' in target ? JSON.stringify(target.key) : undefined);

function wrappersOf<Target>({ items, target, registry }: Omit<WrappersProps<Target>, 'open'>): ReactElement[] {
  const content = contentOf(items, target);
  return isValidElement(content) ? readParts(content, registry, []).wrappers : [];
}

// Memoised, because each call of `items` creates new parts, which register and so render the menu again. Also, once the
// menu has closed, the row that `items` would be called with may be gone.
const Wrappers = /* @__PURE__ */ memo(
  function Wrappers<Target>(props: WrappersProps<Target>): ReactNode {
    return wrappersOf(props);
  },
  (before, now) =>
    before.target === now.target && (before.items === now.items || (!now.open && typeof now.items === 'function')),
  // memo drops type parameters.
) as <Target>(props: WrappersProps<Target>) => ReactNode;

/** A context menu's entries for each target, from data or from parts. */
export function useTargetParts<Target extends ContextMenuPlace>(items: ContextMenuItems<Target>): TargetParts<Target> {
  // Not memoised by React Compiler, since the registry is read again in the same event that rendered the parts.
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
    renderWrappers: (openAt) =>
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
