import { computePosition, flip, offset, type Placement as PhysicalPlacement, shift, size } from '@floating-ui/dom';
import type { Point } from '@rolltop/core/internal/base';
import { isRightToLeft } from '../../base/keyboard/keys.js';

type Side = 'top' | 'bottom' | 'start' | 'end';

/** The side of the anchor that a popup prefers, then the edge that they line up on. Right-to-left mirrors it. */
export type Placement = Side | `${Side}-start` | `${Side}-end`;

export interface Position {
  anchor: Element;
  point: Point | undefined;
  placement: Placement;
  gap: number;
  slide: number;
}

/** The least distance from the viewport's edge. */
const padding = 4;

function physical(placement: Placement, rightToLeft: boolean): PhysicalPlacement {
  const side = (name: string): string => ((name === 'start') === rightToLeft ? 'right' : 'left');
  // Only the side is rewritten; Floating UI mirrors the alignment itself.
  return placement.replace(/^(start|end)/, side) as PhysicalPlacement;
}

/** Moves `popup` next to its anchor or point, flipping and shifting it to stay on screen. */
export async function place(popup: HTMLElement, { anchor, point, placement, gap, slide }: Position): Promise<void> {
  const reference = point ? { getBoundingClientRect: () => new DOMRect(point.x, point.y) } : anchor;
  const beside = /^(start|end)/.test(placement);
  const placed = await computePosition(reference, popup, {
    strategy: 'fixed',
    placement: physical(placement, isRightToLeft(popup)),
    middleware: [
      offset({ mainAxis: gap, alignmentAxis: slide }),
      flip({ padding, crossAxis: false, flipAlignment: false }),
      // On a narrow screen neither side has room, and covering the anchor beats leaving the screen.
      shift({ padding, crossAxis: beside }),
      size({
        padding,
        apply({ availableHeight, rects }) {
          popup.style.setProperty('--rolltop-popup-available-height', `${Math.max(availableHeight, 0)}px`);
          popup.style.setProperty('--rolltop-popup-anchor-width', `${rects.reference.width}px`);
        },
      }),
    ],
  });
  const pixel = popup.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  popup.style.left = `${Math.round(placed.x * pixel) / pixel}px`;
  popup.style.top = `${Math.round(placed.y * pixel) / pixel}px`;
}
