import type { Key } from '@rolltop/core';
import { clamp, type Point } from '@rolltop/core/internal/base';
import { gapsAmong } from '@rolltop/core/internal/collections';
import { scaleOf } from '../../base/drag/scale.js';
import { isRightToLeft } from '../../base/keyboard/keys.js';
import type { RowDragContext, DropLocation } from './drag-context.js';

/** How far outside the rows a drop still counts, in pixels. Auto-scrolling takes the pointer past their edge. */
const DROP_MARGIN = 48;
/** Where several levels end at one gap, each this many pixels from the start edge chooses one level deeper. */
const LEVEL_STEP = 24;

/** Where a drop at `point` would put the row, if anywhere. */
export function dropLocationAt<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  point: Point,
): DropLocation<Item, ItemKey> | undefined {
  const area = context.area();
  const x = clamp(point.x, area.left, area.right);
  const y = clamp(point.y, area.top, area.bottom - 1);
  if (Math.hypot(point.x - x, point.y - y) > DROP_MARGIN) return undefined;
  const rows = context.rows();
  const row = rows.find(({ element }) => element.getBoundingClientRect().bottom > y) ?? rows.at(-1);
  if (!row) return undefined;
  const { top, height } = row.element.getBoundingClientRect();
  const fraction = (y - top) / height;

  const into: DropLocation<Item, ItemKey> = { target: row, beside: row, position: 'into' };
  const inMiddle = context.isTree && fraction > 0.25 && fraction < 0.75;
  if (inMiddle && context.isCurrentPosition(into)) return undefined;
  if (inMiddle && context.allows(into)) return into;

  function below(): DropLocation<Item, ItemKey> {
    const gaps = gapsAmong(rows);
    const next = gaps.find(({ target }) => target.index === row!.index + 1);
    // A drop just below an open branch goes before its first child.
    if (next && next.target.level > row!.level) return next;
    const inset = isRightToLeft(context.root) ? area.right - x : x - area.left;
    const depth = fraction > 1 ? 0 : inset / scaleOf(context.root).x / LEVEL_STEP;
    const ending = gaps.filter(({ beside, position }) => beside === row && position === 'after');
    const choices = next && ending.length > 0 ? [...ending, next] : ending;
    return choices.find(({ target }) => target.level - 1 <= depth) ?? choices.at(-1) ?? { ...into, position: 'after' };
  }

  const location = fraction < 0.5 ? { ...into, position: 'before' as const } : below();
  return context.allows(location) ? location : undefined;
}
