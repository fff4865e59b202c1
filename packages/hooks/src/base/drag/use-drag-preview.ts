'use client';

import type { Point } from '@rolltop/core/internal/base';
import { useCallback, useMemo, useRef } from 'react';
import type { ElementProps } from '../props/element-props.js';
import { movePreview, PREVIEW_STYLE } from './preview.js';

interface DragPreview {
  /** For an element that follows the pointer above the page, with its top left corner at the pointer. */
  readonly props: ElementProps;
  readonly moveTo: (point: Point) => void;
}

/** Moves an element with the pointer, with no render for each move. */
export function useDragPreview(): DragPreview {
  const element = useRef<HTMLElement | null>(null);
  const lastPoint = useRef<Point>({ x: 0, y: 0 });
  const ref = useCallback((mounted: HTMLElement | null) => {
    element.current = mounted;
    if (!mounted) return;
    movePreview(mounted, lastPoint.current);
    mounted.togglePopover(true);
  }, []);
  return useMemo(
    () => ({
      props: { ref, popover: 'manual', 'aria-hidden': true, style: PREVIEW_STYLE },
      moveTo(point) {
        lastPoint.current = point;
        if (element.current) movePreview(element.current, point);
      },
    }),
    [ref],
  );
}
