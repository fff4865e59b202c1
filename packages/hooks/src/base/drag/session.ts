import { signal } from '@rolltop/core';
import type { Point } from '@rolltop/core/internal/base';
import { isApple } from '../shortcuts/platform.js';
import { type Dragged, type DropEffect, type DropTarget, isOwn } from './targets.js';

/** How a drag ended. Only with the effect `'move'` should the source give up its item. */
export type DragOutcome =
  | { readonly effect: DropEffect; readonly reason: 'drop' }
  | { readonly effect: 'none'; readonly reason: 'refused' | 'self' | 'outside' | 'cancel' };

export interface DragState {
  readonly dragged: Dragged;
  readonly over?: DropTarget;
  /** What a drop on `over` would do. */
  readonly effect?: DropEffect;
}

/** The drag under way. There is one at most, and every target follows it. */
export const currentDrag = /* @__PURE__ */ signal<DragState | undefined>(undefined);

/** What a pointer or the keyboard does with a drag. */
export interface DragSession {
  readonly dragged: Dragged;
  hover(target: DropTarget | undefined, wanted?: DropEffect): void;
  drop(target: DropTarget | undefined, wanted: DropEffect | undefined, point: Point): void;
  cancel(): void;
}

interface SessionEvents {
  onEnter(target: DropTarget): void;
  /** The item has been let go. A target that answers with a promise has yet to decide. */
  onRelease(): void;
  onEnd(outcome: DragOutcome, target?: DropTarget): void;
}

/** The effect that the held keys ask for, after the platform's custom. */
export function effectByKeys({ ctrlKey, altKey }: Pick<MouseEvent, 'ctrlKey' | 'altKey'>): DropEffect | undefined {
  return (isApple() ? altKey : ctrlKey) ? 'copy' : undefined;
}

/** Ends the drag that the keyboard or a click has begun, if there is one. Another drag takes its place. */
export const carried: { cancel?: () => void } = {};

export function startSession(dragged: Dragged, { onEnter, onRelease, onEnd }: SessionEvents): DragSession {
  carried.cancel?.();
  currentDrag.value = { dragged };

  function release(): void {
    currentDrag.value = undefined;
    onRelease();
  }

  function offer(target: DropTarget, effect: DropEffect, point: Point): void {
    const answer = (taken: unknown): void =>
      onEnd(taken === false ? { effect: 'none', reason: 'refused' } : { effect, reason: 'drop' }, target);
    const fail = (error: unknown): void => {
      answer(false);
      reportError(error);
    };
    let reply: unknown;
    try {
      reply = target.drop(dragged.item, { type: dragged.type, effect, point });
    } catch (error) {
      return fail(error);
    }
    // A plain reply is passed on at once, so that both ends of a move are drawn in one render.
    if (typeof reply === 'object' && reply && 'then' in reply) Promise.resolve(reply).then(answer, fail);
    else answer(reply);
  }

  return {
    dragged,
    hover(target, wanted) {
      const effect = target?.effectOf(dragged, wanted);
      const over = effect && target;
      const before = currentDrag.peek();
      if (over === before?.over && effect === before?.effect) return;
      currentDrag.value = { dragged, over, effect };
      if (over && over !== before?.over) onEnter(over);
    },
    drop(target, wanted, point) {
      const effect = target?.effectOf(dragged, wanted);
      release();
      if (target && effect) offer(target, effect, point);
      else onEnd({ effect: 'none', reason: !target ? 'outside' : isOwn(dragged, target) ? 'self' : 'refused' }, target);
    },
    cancel() {
      release();
      onEnd({ effect: 'none', reason: 'cancel' });
    },
  };
}
