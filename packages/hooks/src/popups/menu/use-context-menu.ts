'use client';

import type { Point } from '@rolltop/core/internal/base';
import { type KeyboardEvent, type Ref, useEffect, useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { focusedElement, LAYER, isTextInput } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import {
  activeDescendantOf,
  type ContextMenuPlace,
  type ContextMenuTarget,
  placeOn,
  keyboardMenuPoint,
  targetElement,
} from './context-target.js';
import type { MenuEntry } from './entries.js';
import { runItem } from './links.js';
import { menuMessages } from './messages.js';
import { findByShortcut, type MenuNode, toNodes } from './nodes.js';
import type { MenuCloseReason, OpenMenu } from './open-menu.js';
import { useLongPress } from './use-long-press.js';

/** How a context menu was opened. */
export type ContextMenuOpenReason = 'pointer' | 'long-press' | 'keyboard' | 'api';
/** The entries of a context menu, or a function that returns them for a target. */
export type ContextMenuEntries<Target> =
  readonly MenuEntry<Target>[] | ((target: Target) => readonly MenuEntry<Target>[]);

export interface ContextMenuApi {
  /** Opens the menu at a point in the viewport, for `target` or else for what lies at that point. */
  open: (point: Point, options?: { target?: Element; focusFirstItem?: boolean }) => void;
  close: () => void;
}

export interface ContextMenuOptions<Row = unknown> {
  /** The entries, or a function that gives them for a target. With none, the browser's own menu shows. */
  items: ContextMenuEntries<ContextMenuTarget<Row>>;
  /** The `apiRef` of a Table, List or Tree inside, whose rows then become the targets. @defaultValue none */
  rowsOf?: { readonly current: { itemOf: (element: Element) => Row | undefined } | null };
  /** With `rowsOf`, the entries for anywhere that is not a row. @defaultValue no menu there */
  emptySpaceItems?: ContextMenuEntries<ContextMenuPlace>;
  /**
   * For entries that exist only once rendered: returns a function that renders them for a target.
   * @defaultValue none
   */
  prepareItems?: (place: ContextMenuPlace, row: Row | undefined) => (() => void) | undefined;
  /** Whether the first item is focused when a pointer opens the menu, as it is for the keyboard. @defaultValue false */
  focusFirstItem?: boolean;
  /** The menu's name for a screen reader. @defaultValue 'Actions' */
  menuLabel?: string;
  /** Turns the menu and its shortcuts off. @defaultValue false */
  disabled?: boolean;
  /** Called when the menu opens or closes. @defaultValue none */
  onOpenChange?: (open: boolean, details: ChangeDetails<ContextMenuOpenReason | MenuCloseReason>) => void;
  /** Receives `open` and `close`. @defaultValue none */
  apiRef?: Ref<ContextMenuApi>;
}

export interface ContextMenuResult extends ContextMenuApi {
  /** For an element around the content that has the menu. */
  areaProps: ElementProps;
  /** The open menu, if any. Render it inside the area, with `useMenuList`. */
  menu: OpenMenu | undefined;
}

interface ContextMenuHit<Row> {
  readonly place: ContextMenuPlace;
  readonly row: Row | undefined;
}

interface ContextMenuState<Row> extends ContextMenuHit<Row> {
  readonly count: number;
  readonly focusFirstItem: boolean;
  readonly returnTo: HTMLElement | null;
}

function nodesOf<Target>(entries: ContextMenuEntries<Target> | undefined, target: Target): MenuNode[] {
  return toNodes((typeof entries === 'function' ? entries(target) : entries) ?? [], target);
}

/** Sets `data-menu-target` on a row while its menu is open, and calls `onWheel` for a wheel event outside the menu. */
function watchTarget(element: HTMLElement, isRow: boolean, onWheel: () => void): () => void {
  const listening = new AbortController();
  const listener = (event: WheelEvent): void => {
    // The path also holds documents and windows, which have no role.
    if (!event.composedPath().some((node) => (node as Element).role === 'menu')) onWheel();
  };
  element.ownerDocument.addEventListener('wheel', listener, { capture: true, passive: true, signal: listening.signal });
  element.toggleAttribute('data-menu-target', isRow);
  return () => {
    listening.abort();
    element.removeAttribute('data-menu-target');
  };
}

/** A menu on right click, long press, Shift+F10 or the Menu key. One menu can serve every row of a collection. */
export function useContextMenu<Row = unknown>(options: ContextMenuOptions<Row>): ContextMenuResult {
  const { items, rowsOf, emptySpaceItems, disabled = false, onOpenChange } = options;
  const [area, setArea] = useState<HTMLElement | null>(null);
  const [opened, setOpened] = useState<ContextMenuState<Row>>();
  const translate = useMessages(menuMessages);

  function findTarget(origin: Element, point: Point): ContextMenuHit<Row> | undefined {
    // A popup that is open inside the area is not part of it.
    if (!area || disabled || origin.closest(LAYER) !== area.closest(LAYER)) return undefined;
    const row = rowsOf?.current?.itemOf(origin);
    return { row, place: placeOn(targetElement(area, origin, row !== undefined), point) };
  }

  function nodesFor({ place, row }: ContextMenuHit<Row>): MenuNode[] {
    if (rowsOf && row === undefined) return nodesOf(emptySpaceItems, place);
    // `row` is undefined here only without `rowsOf`, and then its type is `unknown`.
    return nodesOf(items, { ...(row as Row), ...place });
  }

  /** Synchronously renders what a target's entries need, so that the current event can read the entries. */
  function prepare(found: ContextMenuHit<Row> | undefined): void {
    const render = found && options.prepareItems?.(found.place, found.row);
    if (render) flushSync(render);
  }

  const openOn = useStableCallback(
    (
      origin: Element,
      point: Point,
      reason: ContextMenuOpenReason,
      { focusFirstItem }: { focusFirstItem?: boolean } = {},
    ) => {
      // A row's editor keeps the browser's menu, for its clipboard and spelling.
      const inEditor = rowsOf && (reason === 'pointer' || reason === 'long-press') && isTextInput(origin);
      const found = inEditor ? undefined : findTarget(origin, point);
      prepare(found);
      if (!found || nodesFor(found).length === 0) return false;
      setOpened({
        ...found,
        count: (opened?.count ?? 0) + 1,
        focusFirstItem: focusFirstItem ?? options.focusFirstItem ?? false,
        returnTo: opened?.returnTo ?? focusedElement(origin),
      });
      if (!opened) onOpenChange?.(true, { reason });
      return true;
    },
  );
  const dismiss = useStableCallback((reason: MenuCloseReason | 'api') => {
    setOpened(undefined);
    if (opened) onOpenChange?.(false, { reason });
  });

  const open = useStableCallback<Parameters<ContextMenuApi['open']>, undefined>(
    (point, { target, focusFirstItem } = {}) => {
      // A mounted element's root is a document or a shadow root.
      const beneath = (area?.getRootNode() as Document | undefined)?.elementsFromPoint(point.x, point.y);
      const origin =
        target ?? beneath?.find((element) => area?.contains(element) && findTarget(element, point)) ?? area;
      const found = origin && findTarget(origin, point);
      if (!found) return;
      const show = (): void => {
        openOn(origin, point, 'api', { focusFirstItem });
      };
      // An effect may be the caller, and React cannot render from inside one.
      if (options.prepareItems?.(found.place, found.row)) queueMicrotask(show);
      else show();
    },
  );
  const close = useStableCallback(() => dismiss('api'));
  useImperativeHandle(options.apiRef, () => ({ open, close }), [open, close]);
  useEffect(
    () => opened && watchTarget(opened.place.element, opened.row !== undefined, () => dismiss('outside')),
    [opened, dismiss],
  );

  const menu: OpenMenu | undefined = opened && {
    key: String(opened.count),
    nodes: nodesFor(opened),
    focus: opened.focusFirstItem ? 'first' : 'menu',
    anchor: opened.place.element,
    trigger: null,
    point: opened.place.point,
    placement: 'end-start',
    gap: 1,
    label: options.menuLabel ?? translate('menu.context'),
    onDismiss: dismiss,
    closeAll(reason) {
      moveFocus(opened.returnTo, { preventScroll: true });
      dismiss(reason);
    },
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    // A key event's target is the focused element.
    const origin = activeDescendantOf(event.target as Element);
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      if (menu || openOn(origin, keyboardMenuPoint(origin), 'keyboard', { focusFirstItem: true })) {
        event.preventDefault();
      }
      return;
    }
    const found = opened ?? findTarget(origin, keyboardMenuPoint(origin));
    if (!opened) prepare(found);
    const node = found && findByShortcut(nodesFor(found), event.nativeEvent);
    if (!node) return;
    event.preventDefault();
    if (!node.keepOpen) menu?.closeAll('action');
    runItem(node, 'shortcut', origin);
  }

  const longPressProps = useLongPress((origin, point) => openOn(origin, point, 'long-press'));

  return {
    menu,
    open,
    close,
    areaProps: {
      ...longPressProps,
      ref: setArea,
      onKeyDown,
      onContextMenu(event) {
        if (event.defaultPrevented) return;
        // A pointer event's target is always an element.
        if (openOn(event.target as Element, { x: event.clientX, y: event.clientY }, 'pointer')) event.preventDefault();
      },
    },
  };
}
