'use client';

import type { Point } from '@rolltop/core/internal/base';
import { isHeadingInto } from '@rolltop/core/internal/popups';
import { type PointerEvent, useRef, useState } from 'react';
import { useTimer } from '../../base/scheduling/use-timer.js';
import type { MenuItemNode } from './nodes.js';
import type { MenuFocus } from './open-menu.js';

interface OpenSubmenu {
  readonly key: string;
  readonly anchor: HTMLElement;
  readonly focus: MenuFocus;
}

interface SubmenuState {
  opened: OpenSubmenu | undefined;
  /** Opens a submenu, or closes it with `undefined`, and cancels any pending hover. */
  setOpened: (opened: OpenSubmenu | undefined) => void;
  onItemPointerMove: (event: PointerEvent<HTMLElement>, node: MenuItemNode) => void;
  cancelHover: () => void;
}

const OPEN_DELAY = 100;
/** How long the pointer may rest on another item, on its way to the submenu, before that item takes over. */
const CROSSING_DELAY = 300;

/** Which submenu of `menu` is open, and how the pointer changes that. */
export function useSubmenu(menu: HTMLElement | null): SubmenuState {
  const [opened, setOpened] = useState<OpenSubmenu>();
  const timer = useTimer();
  const recentPoints = useRef<Point[]>([]);

  function hover(item: HTMLElement, node: MenuItemNode): void {
    item.focus({ preventScroll: true });
    const next = { key: node.key, anchor: item, focus: 'none' } as const;
    if (opened?.key === node.key) return setOpened(opened.focus === 'none' ? opened : next);
    setOpened(undefined);
    if (node.submenu && !node.disabled) timer.start(OPEN_DELAY, () => setOpened(next));
  }

  return {
    opened,
    cancelHover: timer.cancel,
    setOpened(next) {
      timer.cancel();
      setOpened(next);
    },
    onItemPointerMove({ currentTarget: item, pointerType, clientX: x, clientY: y }, node) {
      if (pointerType === 'touch') return;
      // A pointer wobbles from pixel to pixel, so its direction is measured over the last few moves.
      recentPoints.current = [...recentPoints.current.slice(-3), { x, y }];
      const box = menu?.querySelector('[role=menu]')?.getBoundingClientRect();
      const crossing = box && opened?.key !== node.key && isHeadingInto(recentPoints.current[0]!, { x, y }, box);
      timer.start(crossing ? CROSSING_DELAY : 0, () => hover(item, node));
    },
  };
}
