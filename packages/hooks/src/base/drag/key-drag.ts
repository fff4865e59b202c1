import { nearestToward, type Point } from '@rolltop/core/internal/base';
import { focusedElement, originOf } from '../focus/focusable.js';
import { moveFocus } from '../focus/move-focus.js';
import { carried, type DragSession, effectByKeys } from './session.js';
import { centreOf, type DropTarget, openTargets, targetAround } from './targets.js';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const DRAGGABLE = 'data-draggable';

/** Call before a drop. If the drop takes the focused source away, the result puts focus on what has arrived. */
export function followDrop({ element }: DropTarget): () => void {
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
 * Carries a picked-up item from target to target by key, while focus stays on the source. A click, which is all that a
 * screen reader on a phone can send, drops it too. Returns the function that cancels.
 */
export function carryByKeys(session: DragSession, beforeDrop: (target: DropTarget) => void): () => void {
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
    session.drop(target, effectByKeys(event), centreOf(target.element));
  }

  function nextTarget({ key, shiftKey }: KeyboardEvent): DropTarget | undefined {
    const open = openTargets(dragged);
    const index = over ? open.indexOf(over) : -1;
    if (key === 'Tab') return shiftKey ? open.at(Math.max(index, 0) - 1) : open[(index + 1) % open.length];
    if (key === 'Home' || key === 'End') return open.at(key === 'Home' ? 0 : -1);
    const centres = open.map(({ element }) => centreOf(element));
    return open[nearestToward(centres[index] ?? centreOf(dragged.source), DIRECTIONS[key]!, centres)];
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!/^(Arrow\w+|Tab|Home|End|Enter| |Escape)$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return cancel();
    if (event.key === 'Enter' || event.key === ' ') return event.repeat ? undefined : drop(over, event);
    over = nextTarget(event) ?? over;
    over?.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    session.hover(over, effectByKeys(event));
  }

  function onClick(event: MouseEvent): void {
    const target = targetAround(originOf(event) ?? null, dragged.type);
    if (target) event.stopPropagation();
    drop(target, event);
  }

  view.addEventListener('keydown', onKeyDown, options);
  view.addEventListener('click', onClick, options);
  view.addEventListener('blur', cancel, { signal: listening.signal });
  listening.signal.addEventListener('abort', () => (carried.cancel = undefined));
  return (carried.cancel = cancel);
}
