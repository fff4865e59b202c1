import type { Point } from '@rolltop/core/internal/base';
import { encloses, isShown, parentOf } from '../focus/focusable.js';

export type DropEffect = 'move' | 'copy';

/** What is being dragged, as it was when it was picked up. */
export interface Dragged {
  readonly type: string;
  readonly item: unknown;
  readonly effects: readonly DropEffect[];
  readonly source: HTMLElement;
  /** The innermost target around the source, where a drop would only put the item back. */
  readonly home: DropTarget | undefined;
}

export interface DropDetails {
  /** The `type` that the source gave. */
  readonly type: string;
  readonly effect: DropEffect;
  /** Where it was dropped, in the viewport. The keyboard drops on the middle of the target. */
  readonly point: Point;
}

export interface DropTarget {
  readonly element: HTMLElement;
  readonly label: () => string;
  readonly takes: (type: string) => boolean;
  /** What a drop would do: `wanted` if both sides allow that, else what they do allow, else nothing. */
  readonly effectOf: (dragged: Dragged, wanted?: DropEffect) => DropEffect | undefined;
  readonly drop: (item: unknown, details: DropDetails) => unknown;
}

const targets = /* @__PURE__ */ new Map<Element, DropTarget>();

export function addTarget(target: DropTarget): () => void {
  targets.set(target.element, target);
  return () => void targets.delete(target.element);
}

/** The innermost target for `type` that is or holds `element`. */
export function targetAround(element: Element | null, type: string): DropTarget | undefined {
  if (!element) return undefined;
  const target = targets.get(element);
  return target?.takes(type) ? target : targetAround(parentOf(element), type);
}

/** Whether a drop there would be a drop on the dragged thing itself. */
export function isOwn({ source, home }: Dragged, target: DropTarget): boolean {
  return target === home || encloses(source, target.element);
}

/** The targets that a user could drop on now, in the order of the page. */
export function openTargets(dragged: Dragged): DropTarget[] {
  const modal = dragged.source.closest('dialog:modal');
  const inReach = (element: Element): boolean =>
    isShown(element) && encloses(modal ?? dragged.source.ownerDocument, element);
  return [...targets.values()]
    .filter((target) => inReach(target.element) && target.effectOf(dragged))
    .sort((a, b) => (a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

export function centreOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
