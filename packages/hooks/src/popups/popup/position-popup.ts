import { computePosition, flip, offset, type Placement as PhysicalPlacement, shift, size } from '@floating-ui/dom';
import type { Point } from '@rolltop/core/internal/base';
import { isRightToLeft } from '../../base/keyboard/keys.js';

/** A side of a popup's anchor. `start` and `end` follow the writing direction. */
export type PlacementSide = 'top' | 'bottom' | 'start' | 'end';

/** The preferred side of the anchor, optionally followed by the edge to align with. Mirrored in right-to-left. */
export type Placement = PlacementSide | `${PlacementSide}-start` | `${PlacementSide}-end`;

export interface PopupPosition {
  anchor: Element;
  point: Point | undefined;
  placement: Placement;
  gap: number;
  slide: number;
}

/** The minimum distance from the viewport's edge, in pixels. */
const padding = 4;

function toPhysicalPlacement(placement: Placement, rightToLeft: boolean): PhysicalPlacement {
  const side = (name: string): string => ((name === 'start') === rightToLeft ? 'right' : 'left');
  // Only the side is rewritten; Floating UI mirrors the alignment itself.
  return placement.replace(/^(start|end)/, side) as PhysicalPlacement;
}

/** Moves `popup` next to its anchor or point, flipping and shifting it to stay on screen. */
export async function positionPopup(
  popup: HTMLElement,
  { anchor, point, placement, gap, slide }: PopupPosition,
): Promise<void> {
  const reference = point ? { getBoundingClientRect: () => new DOMRect(point.x, point.y) } : anchor;
  const beside = /^(start|end)/.test(placement);
  const placed = await computePosition(reference, popup, {
    strategy: 'fixed',
    placement: toPhysicalPlacement(placement, isRightToLeft(popup)),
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
