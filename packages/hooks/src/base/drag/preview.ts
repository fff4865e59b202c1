import type { Point } from '@rolltop/core/internal/base';
import type { CSSProperties } from 'react';
import { scaleOf, zoomOf } from './scale.js';

export const PREVIEW_STYLE: CSSProperties = {
  position: 'fixed',
  top: 0,
  right: 'auto',
  bottom: 'auto',
  left: 0,
  margin: 0,
  pointerEvents: 'none',
};

const POPOVER_RESET: CSSProperties = {
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  overflow: 'visible',
};

export function movePreview(preview: HTMLElement, { x, y }: Point): void {
  const zoom = zoomOf(preview);
  preview.style.translate = `${x / zoom}px ${y / zoom}px`;
}

/** Shows an inert clone of `source` in the top layer, offset so that the pointer stays on the point that it pressed. */
export function showClonePreview(source: HTMLElement, pressPoint: Point): HTMLElement {
  const { left, top, width, height } = source.getBoundingClientRect();
  const scale = scaleOf(source);
  const zoom = zoomOf(source);
  // A copy of an element is an element of the same kind.
  const copy = source.cloneNode(true) as HTMLElement;
  // A second radio button of the same name would untick the first.
  for (const part of [copy, ...copy.querySelectorAll('[id], [name]')]) {
    for (const name of ['id', 'name']) part.removeAttribute(name);
  }
  Object.assign(copy.style, { position: 'static', boxSizing: 'border-box', margin: 0, transform: 'none' });
  Object.assign(copy.style, { width: `${width / scale.x}px`, height: `${height / scale.y}px` });

  const preview = source.ownerDocument.createElement('div');
  Object.assign(preview, { popover: 'manual', inert: true });
  Object.assign(preview.style, PREVIEW_STYLE, POPOVER_RESET, {
    left: `${(left - pressPoint.x) / zoom}px`,
    top: `${(top - pressPoint.y) / zoom}px`,
    // In the top layer, the transforms of the source's ancestors no longer apply.
    scale: `${scale.x / zoom} ${scale.y / zoom}`,
    transformOrigin: '0 0',
  });
  preview.setAttribute('data-drag-preview', '');
  preview.append(copy);
  // As a sibling of the source, the preview inherits the same theme and font.
  source.parentNode?.append(preview);
  preview.showPopover();
  return preview;
}
