import { nearestToward, type Point } from '@rolltop/core/internal/base';
import { focusedElement, eventTargetOf } from '../focus/focusable.js';
import { moveFocus } from '../focus/move-focus.js';
import { keyboardDrag, type DragSession, effectFromModifiers } from './session.js';
import { centreOf, type DropTarget, availableTargets, closestTarget } from './targets.js';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const DRAGGABLE = 'data-draggable';

/**
 * Call before a drop, and call the result after it. If the drop removed the focused source, the result focuses the
 * draggable that appeared in the target, or else the target.
 */
export function prepareFocusAfterDrop({ element }: DropTarget): () => void {
  const draggables = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>(`[${DRAGGABLE}]`)];
  const before = new Set(draggables());
  return () =>
    element.ownerDocument.defaultView?.requestAnimationFrame(() => {
      if (focusedElement(element)) return;
      const arrived = draggables().find((each) => !before.has(each));
      if (!arrived && !element.hasAttribute('tabindex')) element.tabIndex = -1;
      moveFocus(arrived ?? element);
    });
}

/**
 * Moves a picked-up item between targets with the keyboard, while focus stays on the source. A click also drops the
 * item, since a screen reader on a phone can send nothing else. Returns a function that cancels the drag.
 */
export function startKeyboardDrag(session: DragSession, beforeDrop: (target: DropTarget) => void): () => void {
  const { dragged } = session;
  const view = dragged.source.ownerDocument.defaultView!;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let over: DropTarget | undefined;

  function cancel(): void {
    if (listening.signal.aborted) return;
    listening.abort();
    session.cancel();
  }

  function drop(target: DropTarget | undefined, event: KeyboardEvent | MouseEvent): void {
    if (!target?.element.isConnected) return cancel();
    listening.abort();
    beforeDrop(target);
    session.drop(target, effectFromModifiers(event), centreOf(target.element));
  }

  function nextTarget({ key, shiftKey }: KeyboardEvent): DropTarget | undefined {
    const targets = availableTargets(dragged);
    const index = over ? targets.indexOf(over) : -1;
    if (key === 'Tab') return shiftKey ? targets.at(Math.max(index, 0) - 1) : targets[(index + 1) % targets.length];
    if (key === 'Home' || key === 'End') return targets.at(key === 'Home' ? 0 : -1);
    const centres = targets.map(({ element }) => centreOf(element));
    return targets[nearestToward(centres[index] ?? centreOf(dragged.source), DIRECTIONS[key]!, centres)];
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!/^(Arrow\w+|Tab|Home|End|Enter| |Escape)$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return cancel();
    if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) drop(over, event);
      return;
    }
    over = nextTarget(event) ?? over;
    over?.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    session.hover(over, effectFromModifiers(event));
  }

  function onClick(event: MouseEvent): void {
    const target = closestTarget(eventTargetOf(event) ?? null, dragged.type);
    if (target) event.stopPropagation();
    drop(target, event);
  }

  view.addEventListener('keydown', onKeyDown, options);
  view.addEventListener('click', onClick, options);
  view.addEventListener('blur', cancel, { signal: listening.signal });
  listening.signal.addEventListener('abort', () => {
    keyboardDrag.cancel = undefined;
  });
  keyboardDrag.cancel = cancel;
  return cancel;
}
