'use client';

import { type RefCallback, useEffect, useMemo, useState } from 'react';
import { containsDeep } from '../focus/focusable.js';
import { useObserved } from '../signals/use-observed.js';
import { useLatest } from '../state/use-latest.js';
import { currentDrag } from './session.js';
import { registerTarget, type DraggedItem, type DropDetails, type DropEffect, type DropTarget } from './targets.js';

export interface DropOptions<Item> {
  /** The drag `type`, or types, that the target accepts. */
  accepts: string | readonly string[];
  /** The target's name in screen reader announcements. */
  label: string;
  /** The effects that a drop on this target may have. @defaultValue whatever the source allows */
  effects?: readonly DropEffect[];
  /** Whether the target accepts this item. Called while the item is being dragged. @defaultValue always */
  canDrop?: (item: Item, details: Omit<DropDetails, 'point'>) => boolean;
  /** Accepts items that are already inside the target, as a canvas does. @defaultValue false */
  acceptsOwn?: boolean;
  /** Whether the target refuses every drop. @defaultValue false */
  disabled?: boolean;
  /** Called with the dropped item. To refuse the item, return `false` or a promise of `false`. */
  onDrop: (item: Item, details: DropDetails) => unknown;
}

export interface DropResult {
  /** Whether an item that the target accepts is being dragged. */
  available: boolean;
  /** Whether an accepted item is over the target. */
  over: boolean;
  /** What a drop would do, while `over`. */
  effect: DropEffect | undefined;
  /** For the element that takes the drop. */
  dropProps: { ref: RefCallback<HTMLElement>; 'data-drop': 'available' | 'over' | undefined };
}

function acceptsType<Item>({ accepts }: DropOptions<Item>, type: string): boolean {
  return [accepts].flat().includes(type);
}

function effectOn<Item>(
  element: HTMLElement,
  options: DropOptions<Item>,
  { type, item, effects, source, sourceTarget }: DraggedItem,
  requested?: DropEffect,
): DropEffect | undefined {
  const isOwn = containsDeep(source, element) || (sourceTarget?.element === element && !options.acceptsOwn);
  if (options.disabled || isOwn || !acceptsType(options, type)) return undefined;
  const allowed = effects.filter(
    // The cast relies on the app giving each `type` one kind of item.
    (effect) =>
      (options.effects?.includes(effect) ?? true) && (options.canDrop?.(item as Item, { type, effect }) ?? true),
  );
  return allowed.find((effect) => effect === requested) ?? allowed[0];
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
        acceptsType: (type) => acceptsType(latest.current, type),
        effectOf: (dragged, requested) => effectOn(element, latest.current, dragged, requested),
        drop: (item, details) => latest.current.onDrop(item as Item, details),
      },
    [element, latest],
  );
  useEffect(() => (target ? registerTarget(target) : undefined), [target]);

  // A single string, so that a move between two other targets does not render this one again.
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
