'use client';

import { type RefCallback, useEffect, useMemo, useState } from 'react';
import { encloses } from '../focus/focusable.js';
import { useObserved } from '../signals/use-observed.js';
import { useLatest } from '../state/use-latest.js';
import { currentDrag } from './session.js';
import { addTarget, type Dragged, type DropDetails, type DropEffect, type DropTarget } from './targets.js';

export interface DropOptions<Item> {
  /** The `type`, or types, of what it takes. */
  accepts: string | readonly string[];
  /** Its name in announcements. */
  label: string;
  /** What a drop on it may do. @defaultValue whatever the source allows */
  effects?: readonly DropEffect[];
  /** Whether it would take this item. It is asked while the item is dragged. @defaultValue always */
  canDrop?: (item: Item, details: Omit<DropDetails, 'point'>) => boolean;
  /** Takes an item that is already inside it, as a canvas does. @defaultValue false */
  acceptsOwn?: boolean;
  /** Whether it takes nothing. @defaultValue false */
  disabled?: boolean;
  /** Takes the item. To refuse it after all, return `false` or a promise of that. */
  onDrop: (item: Item, details: DropDetails) => unknown;
}

export interface DropResult {
  /** Whether something that it would take is being dragged. */
  available: boolean;
  /** Whether that is over it. */
  over: boolean;
  /** What a drop would do, while `over`. */
  effect: DropEffect | undefined;
  /** For the element that takes the drop. */
  dropProps: { ref: RefCallback<HTMLElement>; 'data-drop': 'available' | 'over' | undefined };
}

function takes<Item>({ accepts }: DropOptions<Item>, type: string): boolean {
  return [accepts].flat().includes(type);
}

function effectOn<Item>(
  element: HTMLElement,
  options: DropOptions<Item>,
  { type, item, effects, source, home }: Dragged,
  wanted?: DropEffect,
): DropEffect | undefined {
  const isOwn = encloses(source, element) || (home?.element === element && !options.acceptsOwn);
  if (options.disabled || isOwn || !takes(options, type)) return undefined;
  const allowed = effects.filter(
    // A type is the app's promise of what its items are.
    (effect) =>
      (options.effects?.includes(effect) ?? true) && (options.canDrop?.(item as Item, { type, effect }) ?? true),
  );
  return allowed.find((effect) => effect === wanted) ?? allowed[0];
}

/** Makes an element a place to drop what `useDrag` picks up. */
export function useDrop<Item>(options: DropOptions<Item>): DropResult {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const latest = useLatest(options);
  const target = useMemo<DropTarget | null>(
    () =>
      element && {
        element,
        label: () => latest.current.label,
        takes: (type) => takes(latest.current, type),
        effectOf: (dragged, wanted) => effectOn(element, latest.current, dragged, wanted),
        drop: (item, details) => latest.current.onDrop(item as Item, details),
      },
    [element, latest],
  );
  useEffect(() => (target ? addTarget(target) : undefined), [target]);

  // One word, so that a move between two other targets does not draw this one again.
  const status = useObserved(() => {
    const drag = currentDrag.value;
    if (!drag || !element || !effectOn(element, options, drag.dragged)) return undefined;
    return drag.over === target ? drag.effect : 'available';
  });
  const effect = status === 'available' ? undefined : status;
  return {
    available: status !== undefined,
    over: effect !== undefined,
    effect,
    dropProps: { ref: setElement, 'data-drop': effect ? 'over' : status && 'available' },
  };
}
