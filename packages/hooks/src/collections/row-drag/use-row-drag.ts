'use client';

import type { DropPosition, Key } from '@rolltop/core';
import { useEffect, useRef, useState } from 'react';
import { awaitTouches } from '../../base/drag/pointer-drag.js';
import { usePreview } from '../../base/drag/use-preview.js';
import { FOCUSABLE, LAYER } from '../../base/focus/focusable.js';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import { useLatest } from '../../base/state/use-latest.js';
import { DORMANT } from '../collection/places.js';
import type { ItemEntry } from '../collection/use-collection.js';
import { type CarryEvents, carryRowByKeys, carryRowByPointer, MOVE_KEYS } from './carry-row.js';
import { indicatorOf, markDragged, type RowDropIndicator } from './indicator.js';
import { entryOf } from './load.js';
import { rowDragMessages } from './messages.js';
import { type RowsApi, type RowScene, sceneOf, type Slot } from './rows.js';

/** The row that was picked up, and where it is to go. The indexes are those at which the rows show. */
export interface RowMove<Item, ItemKey extends Key = Key> extends ItemEntry<Item, ItemKey> {
  /** All that move, in the order shown: the selection if that row is in it, less the rows inside a selected branch. */
  readonly rows: readonly ItemEntry<Item, ItemKey>[];
  readonly target: ItemEntry<Item, ItemKey>;
  readonly position: DropPosition;
}

export interface RowDragOptions<Item, ItemKey extends Key> {
  /** The `apiRef` of the List, Table or Tree inside. */
  rowsOf: { readonly current: RowsApi<Item, ItemKey> | null };
  /** Called on a drop that changes the order. Change the items here; `moveRow` does that. */
  onMove: (move: RowMove<Item, ItemKey>, details: ChangeDetails<'pointer' | 'keyboard'>) => void;
  /** Whether a row can be picked up. @defaultValue any that is not disabled */
  canDrag?: (item: Item) => boolean;
  /** Whether a row may go there. @defaultValue anywhere outside its own branch */
  canDrop?: (move: RowMove<Item, ItemKey>) => boolean;
  /** A row's name, in the preview and in announcements. @defaultValue its text, or its first cell's */
  getLabel?: (item: Item) => string;
  /** Turns it off, as you should while a sort decides the order. @defaultValue false */
  disabled?: boolean;
}

export interface RowDragResult {
  /** For an element around the collection. */
  areaProps: ElementProps;
  /** Set while a pointer drags: the row's name or the number of rows, and props for the element that follows the pointer. */
  preview: { readonly label: string; readonly props: ElementProps } | undefined;
  indicator: RowDropIndicator | undefined;
}

function moveOf<Item, ItemKey extends Key>(
  scene: RowScene<Item, ItemKey>,
  { target, position }: Slot<Item, ItemKey>,
): RowMove<Item, ItemKey> {
  return { ...entryOf(scene.dragged), rows: scene.load().list, target: entryOf(target), position };
}

/** Lets the rows of a List, Table or Tree be reordered by mouse, touch and keyboard. */
export function useRowDrag<Item, ItemKey extends Key>(options: RowDragOptions<Item, ItemKey>): RowDragResult {
  const { rowsOf, getLabel, canDrag, disabled = false } = options;
  const latest = useLatest(options);
  const [area, setArea] = useState<HTMLElement | null>(null);
  const [shown, setShown] = useState<{ label?: string; indicator?: RowDropIndicator }>({});
  const preview = usePreview();
  const message = useMessages(rowDragMessages);
  const cancel = useRef<() => void>(undefined);
  const hinted = useRef(false);
  useEffect(() => (area && !disabled ? awaitTouches(area) : undefined), [area, disabled]);
  useEffect(() => () => cancel.current?.(), [disabled]);

  /** The scene for dragging the row that an event began in, unless it began in one of that row's own controls. */
  function sceneAt(target: EventTarget): RowScene<Item, ItemKey> | undefined {
    // Pointer, key and focus events start at an element.
    const element = target as Element;
    // The unseen input of an editable cell stands for the cell.
    const start = element.matches(DORMANT) ? element.parentElement! : element;
    const part = start.closest(`${FOCUSABLE}, label, [data-index], [aria-colindex], ${LAYER}`);
    const row = part?.matches('[data-index], [aria-colindex]') ? part.closest('[data-index]') : null;
    const first = rowsOf.current;
    if (!row || !first || disabled || row.ariaDisabled === 'true') return undefined;
    const scene: RowScene<Item, ItemKey> | undefined = sceneOf(row, {
      api: () => latest.current.rowsOf.current ?? first,
      getLabel,
      canDrag: (item) => canDrag?.(item) ?? true,
      canDrop: (slot) => latest.current.canDrop?.(moveOf(scene!, slot)) ?? true,
    });
    return scene && (canDrag?.(scene.dragged.item) ?? true) ? scene : undefined;
  }

  /** What to call the rows that a drag carries. */
  function wordsFor(scene: RowScene<Item, ItemKey>): { item: string; count: number } {
    const count = scene.load().items.size;
    return { count, item: count > 1 ? message('rowDrag.rows', { count }) : scene.dragged.label };
  }

  function eventsFor(scene: RowScene<Item, ItemKey>, reason: 'pointer' | 'keyboard'): CarryEvents<Item, ItemKey> {
    const { dragged, root } = scene;
    const placeOf = ({ position, target }: Slot<Item, ItemKey>): string =>
      message(`rowDrag.${position}`, { target: target.label });
    const unchanged = (): string => message('rowDrag.unchanged', wordsFor(scene));
    let said: string | undefined;
    return {
      onOver(slot, point) {
        if (point) preview.moveTo(point);
        markDragged(scene, true);
        setShown({ label: point && wordsFor(scene).item, indicator: slot && indicatorOf(scene, slot) });
        const now = slot ? message('rowDrag.over', { place: placeOf(slot) }) : unchanged();
        if (now !== (said ?? unchanged())) announce(root, (said = now));
      },
      onEnd(slot) {
        markDragged(scene, false);
        setShown({});
        announce(root, slot ? message('rowDrag.moved', { ...wordsFor(scene), place: placeOf(slot) }) : unchanged());
        if (slot) latest.current.onMove(moveOf(scene, slot), { reason });
        if (!slot && reason === 'pointer') return;
        // Once the app has drawn its change, since the row may now be in a closed branch.
        requestAnimationFrame(() => {
          const api = latest.current.rowsOf.current;
          if (slot && scene.nests) api?.reveal?.(dragged.key);
          else api?.scrollToKey(dragged.key);
        });
      },
    };
  }

  return {
    indicator: shown.indicator,
    preview: shown.label === undefined ? undefined : { label: shown.label, props: preview.props },
    areaProps: {
      ref: setArea,
      onPointerDown(event) {
        const scene = event.button === 0 && event.isPrimary && sceneAt(event.target);
        if (scene) cancel.current = carryRowByPointer(event, scene, eventsFor(scene, 'pointer'));
      },
      onKeyDownCapture(event) {
        const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
        if (!altKey || ctrlKey || metaKey || shiftKey || !(key === 'Enter' || MOVE_KEYS.test(key))) return;
        const scene = sceneAt(event.target);
        if (!scene || (!scene.nests && /Left|Right/.test(key))) return;
        event.preventDefault();
        cancel.current?.();
        cancel.current = carryRowByKeys(key, scene, eventsFor(scene, 'keyboard'));
        if (key === 'Enter') announce(scene.root, message('rowDrag.started', wordsFor(scene)));
      },
      onFocus({ target }) {
        if (hinted.current || !target.matches(':focus-visible') || !sceneAt(target)) return;
        hinted.current = true;
        announce(target, message('rowDrag.hint'));
      },
    },
  };
}
