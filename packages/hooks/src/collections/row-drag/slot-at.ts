import type { Key } from '@rolltop/core';
import { clamp, type Point } from '@rolltop/core/internal/base';
import { gapsAmong } from '@rolltop/core/internal/collections';
import { scaleOf } from '../../base/drag/scale.js';
import { isRightToLeft } from '../../base/keyboard/keys.js';
import type { RowScene, Slot } from './rows.js';

/** How far outside the rows a drop still counts, in pixels: scrolling takes the pointer past their edge. */
const SLACK = 48;
/** How far in the pointer goes for each level, in pixels, where several levels end at one gap. */
const LEVEL_STEP = 24;

/** Where a drop at `point` would put the row, if anywhere. */
export function slotAt<Item, ItemKey extends Key>(
  scene: RowScene<Item, ItemKey>,
  point: Point,
): Slot<Item, ItemKey> | undefined {
  const area = scene.area();
  const x = clamp(point.x, area.left, area.right);
  const y = clamp(point.y, area.top, area.bottom - 1);
  if (Math.hypot(point.x - x, point.y - y) > SLACK) return undefined;
  const rows = scene.rows();
  const row = rows.find(({ element }) => element.getBoundingClientRect().bottom > y) ?? rows.at(-1);
  if (!row) return undefined;
  const { top, height } = row.element.getBoundingClientRect();
  const part = (y - top) / height;

  const into: Slot<Item, ItemKey> = { target: row, beside: row, position: 'into' };
  const inMiddle = scene.nests && part > 0.25 && part < 0.75;
  if (inMiddle && scene.isHome(into)) return undefined;
  if (inMiddle && scene.allows(into)) return into;

  function below(): Slot<Item, ItemKey> {
    const gaps = gapsAmong(rows);
    const next = gaps.find(({ target }) => target.index === row!.index + 1);
    // Below an open branch is above its first child.
    if (next && next.target.level > row!.level) return next;
    const inset = isRightToLeft(scene.root) ? area.right - x : x - area.left;
    const depth = part > 1 ? 0 : inset / scaleOf(scene.root).x / LEVEL_STEP;
    const ending = gaps.filter(({ beside, position }) => beside === row && position === 'after');
    const choices = next && ending.length > 0 ? [...ending, next] : ending;
    return choices.find(({ target }) => target.level - 1 <= depth) ?? choices.at(-1) ?? { ...into, position: 'after' };
  }

  const slot = part < 0.5 ? { ...into, position: 'before' as const } : below();
  return scene.allows(slot) ? slot : undefined;
}
