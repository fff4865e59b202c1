import type { DropPosition, Key } from '@rolltop/core';
import type { CSSProperties } from 'react';
import { PREVIEW_STYLE } from '../../base/drag/preview.js';
import { zoomOf } from '../../base/drag/scale.js';
import type { ElementProps } from '../../base/props/element-props.js';
import type { RowDragContext, DropLocation } from './drag-context.js';

/** Where the dragged row would land. */
export interface RowDropIndicator {
  readonly position: DropPosition;
  /** The target's level in a tree, from 1. */
  readonly level: number;
  /** For an element above the page: a line with no height between rows, or a box over the row that it goes into. */
  readonly props: ElementProps;
}

function show(element: HTMLElement | null): void {
  element?.togglePopover(true);
}

export function indicatorOf<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  { target, beside, position }: DropLocation<Item, ItemKey>,
): RowDropIndicator | undefined {
  const row = context.rows().find(({ key }) => key === beside.key);
  if (!row) return undefined;
  const box = row.element.getBoundingClientRect();
  const area = context.area();
  if (box.bottom < area.top || box.top > area.bottom) return undefined;
  const upper = Math.max(box.top, area.top);
  const lower = Math.min(box.bottom, area.bottom);
  const zoom = zoomOf(context.root);
  const place: CSSProperties = {
    left: area.left / zoom,
    width: area.width / zoom,
    top: (position === 'after' ? lower : upper) / zoom,
    height: position === 'into' ? (lower - upper) / zoom : 0,
  };

  const style = { ...PREVIEW_STYLE, ...place };
  return { position, level: target.level, props: { ref: show, popover: 'manual', 'aria-hidden': true, style } };
}

/** Keeps `data-dragging` on the elements that currently show the dragged rows, and on no others. */
export function markDragged<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  dragging: boolean,
): void {
  for (const row of context.rows()) {
    row.element.toggleAttribute('data-dragging', dragging && context.movingRows().byKey.has(row.key));
  }
}
