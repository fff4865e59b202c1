import { signal } from '@rolltop/core';
import type { Point } from '@rolltop/core/internal/base';
import { isApple } from '../shortcuts/platform.js';
import { type DraggedItem, type DropEffect, type DropTarget, isOwnTarget } from './targets.js';

/** How a drag ended. The source should remove its item only when the effect is `'move'`. */
export type DragOutcome =
  | { readonly effect: DropEffect; readonly reason: 'drop' }
  | { readonly effect: 'none'; readonly reason: 'refused' | 'self' | 'outside' | 'cancel' };

export interface DragState {
  readonly dragged: DraggedItem;
  readonly over?: DropTarget;
  /** What a drop on `over` would do. */
  readonly effect?: DropEffect;
}

/** The drag in progress. There is at most one, and every drop target observes it. */
export const currentDrag = /* @__PURE__ */ signal<DragState | undefined>(undefined);

/** The actions through which a pointer or the keyboard controls a drag. */
export interface DragSession {
  readonly dragged: DraggedItem;
  hover(target: DropTarget | undefined, requested?: DropEffect): void;
  drop(target: DropTarget | undefined, requested: DropEffect | undefined, point: Point): void;
  cancel(): void;
}

interface SessionEvents {
  onEnter(target: DropTarget): void;
  /** Called when the item is released, which may be before the target's promise has settled. */
  onRelease(): void;
  onEnd(outcome: DragOutcome, target?: DropTarget): void;
}

/** The effect that the modifier keys request: Option copies on Apple's systems, and Ctrl elsewhere. */
export function effectFromModifiers({
  ctrlKey,
  altKey,
}: Pick<MouseEvent, 'ctrlKey' | 'altKey'>): DropEffect | undefined {
  return (isApple() ? altKey : ctrlKey) ? 'copy' : undefined;
}

/** Holds the function that cancels the current keyboard or click drag, if any, so that a new drag can replace it. */
export const keyboardDrag: { cancel?: () => void } = {};

export function startSession(dragged: DraggedItem, { onEnter, onRelease, onEnd }: SessionEvents): DragSession {
  keyboardDrag.cancel?.();
  currentDrag.value = { dragged };

  function release(): void {
    currentDrag.value = undefined;
    onRelease();
  }

  function dropOn(target: DropTarget, effect: DropEffect, point: Point): void {
    const finish = (accepted: unknown): void =>
      onEnd(accepted === false ? { effect: 'none', reason: 'refused' } : { effect, reason: 'drop' }, target);
    const fail = (error: unknown): void => {
      finish(false);
      reportError(error);
    };
    let reply: unknown;
    try {
      reply = target.drop(dragged.item, { type: dragged.type, effect, point });
    } catch (error) {
      return fail(error);
    }
    // A synchronous reply is passed on at once, so that the source and the target update in one render.
    if (typeof reply === 'object' && reply && 'then' in reply) Promise.resolve(reply).then(finish, fail);
    else finish(reply);
  }

  return {
    dragged,
    hover(target, requested) {
      const effect = target?.effectOf(dragged, requested);
      const over = effect && target;
      const before = currentDrag.peek();
      if (over === before?.over && effect === before?.effect) return;
      currentDrag.value = { dragged, over, effect };
      if (over && over !== before?.over) onEnter(over);
    },
    drop(target, requested, point) {
      const effect = target?.effectOf(dragged, requested);
      release();
      if (target && effect) dropOn(target, effect, point);
      else if (!target) onEnd({ effect: 'none', reason: 'outside' });
      else onEnd({ effect: 'none', reason: isOwnTarget(dragged, target) ? 'self' : 'refused' }, target);
    },
    cancel() {
      release();
      onEnd({ effect: 'none', reason: 'cancel' });
    },
  };
}
