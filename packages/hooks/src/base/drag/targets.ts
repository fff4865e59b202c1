import type { Point } from '@rolltop/core/internal/base';
import { containsDeep, isShown, parentOf } from '../focus/focusable.js';

export type DropEffect = 'move' | 'copy';

/** What is being dragged, as it was when it was picked up. */
export interface DraggedItem {
  readonly type: string;
  readonly item: unknown;
  readonly effects: readonly DropEffect[];
  readonly source: HTMLElement;
  /** The innermost target around the source, where a drop would only put the item back. */
  readonly sourceTarget: DropTarget | undefined;
}

export interface DropDetails {
  /** The `type` that the source gave. */
  readonly type: string;
  readonly effect: DropEffect;
  /** Where the item was dropped, in viewport coordinates. The keyboard drops on the centre of the target. */
  readonly point: Point;
}

export interface DropTarget {
  readonly element: HTMLElement;
  readonly label: () => string;
  readonly acceptsType: (type: string) => boolean;
  /** The effect of a drop: `requested` if source and target allow it, or else the first that both allow, if any. */
  readonly effectOf: (dragged: DraggedItem, requested?: DropEffect) => DropEffect | undefined;
  readonly drop: (item: unknown, details: DropDetails) => unknown;
}

const targets = /* @__PURE__ */ new Map<Element, DropTarget>();

export function registerTarget(target: DropTarget): () => void {
  targets.set(target.element, target);
  return () => {
    targets.delete(target.element);
  };
}

/** The innermost target that accepts `type` and is, or contains, `element`. */
export function closestTarget(element: Element | null, type: string): DropTarget | undefined {
  if (!element) return undefined;
  const target = targets.get(element);
  return target?.acceptsType(type) ? target : closestTarget(parentOf(element), type);
}

/** Whether `target` is inside the dragged element, or is the target that the item came from. */
export function isOwnTarget({ source, sourceTarget }: DraggedItem, target: DropTarget): boolean {
  return target === sourceTarget || containsDeep(source, target.element);
}

/** The targets that the user can drop on now, in document order. */
export function availableTargets(dragged: DraggedItem): DropTarget[] {
  const modal = dragged.source.closest('dialog:modal');
  const inReach = (element: Element): boolean =>
    isShown(element) && containsDeep(modal ?? dragged.source.ownerDocument, element);
  return [...targets.values()]
    .filter((target) => inReach(target.element) && target.effectOf(dragged))
    .sort((a, b) => (a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

export function centreOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
