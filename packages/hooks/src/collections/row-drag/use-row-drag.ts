'use client';

import type { DropPosition, Key } from '@rolltop/core';
import { useEffect, useRef, useState } from 'react';
import { allowTouchDrag } from '../../base/drag/pointer-drag.js';
import { useDragPreview } from '../../base/drag/use-drag-preview.js';
import { FOCUSABLE, LAYER } from '../../base/focus/focusable.js';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import { useLatest } from '../../base/state/use-latest.js';
import { DORMANT_INPUT } from '../collection/places.js';
import type { ItemEntry } from '../collection/use-collection.js';
import {
  type RowDragCollectionApi,
  type RowDragContext,
  createDragContext,
  type DropLocation,
} from './drag-context.js';
import { type RowDragEvents, dragRowByKeys, dragRowByPointer, MOVE_KEYS } from './drag-row.js';
import { indicatorOf, markDragged, type RowDropIndicator } from './indicator.js';
import { rowDragMessages } from './messages.js';
import { toItemEntry } from './moving-rows.js';

/** The row that was picked up, and where it is to go. The indexes are those at which the rows show. */
export interface RowMove<Item, ItemKey extends Key = Key> extends ItemEntry<Item, ItemKey> {
  /**
   * All the rows that move, in the order shown: the selection if it includes the dragged row, without the rows inside a
   * selected branch.
   */
  readonly rows: readonly ItemEntry<Item, ItemKey>[];
  readonly target: ItemEntry<Item, ItemKey>;
  readonly position: DropPosition;
}

export interface RowDragOptions<Item, ItemKey extends Key> {
  /** The `apiRef` of the List, Table or Tree inside. */
  rowsOf: { readonly current: RowDragCollectionApi<Item, ItemKey> | null };
  /** Called on a drop that changes the order. Change the items here; `moveRow` does that. */
  onMove: (move: RowMove<Item, ItemKey>, details: ChangeDetails<'pointer' | 'keyboard'>) => void;
  /** Whether a row can be picked up. @defaultValue any that is not disabled */
  canDrag?: (item: Item) => boolean;
  /** Whether a move is allowed. @defaultValue anywhere outside its own branch */
  canDrop?: (move: RowMove<Item, ItemKey>) => boolean;
  /** A row's name, in the preview and in announcements. @defaultValue its text, or its first cell's */
  getLabel?: (item: Item) => string;
  /** Turns dragging off. Set it while a sort decides the order. @defaultValue false */
  disabled?: boolean;
}

export interface RowDragResult {
  /** For an element around the collection. */
  areaProps: ElementProps;
  /** Set while a pointer drags: the row's name or the number of rows, and props for the element that follows the pointer. */
  preview: { readonly label: string; readonly props: ElementProps } | undefined;
  indicator: RowDropIndicator | undefined;
}

const POSITION_MESSAGES = { before: 'rowDrag.before', after: 'rowDrag.after', into: 'rowDrag.into' } as const;

function moveOf<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  { target, position }: DropLocation<Item, ItemKey>,
): RowMove<Item, ItemKey> {
  return { ...toItemEntry(context.dragged), rows: context.movingRows().list, target: toItemEntry(target), position };
}

/** Lets the rows of a List, Table or Tree be reordered by mouse, touch and keyboard. */
export function useRowDrag<Item, ItemKey extends Key>(options: RowDragOptions<Item, ItemKey>): RowDragResult {
  const { rowsOf, getLabel, canDrag, disabled = false } = options;
  const latest = useLatest(options);
  const [area, setArea] = useState<HTMLElement | null>(null);
  const [shown, setShown] = useState<{ label?: string; indicator?: RowDropIndicator }>({});
  const preview = useDragPreview();
  const translate = useMessages(rowDragMessages);
  const cancel = useRef<() => void>(undefined);
  const hinted = useRef(false);
  useEffect(() => (area && !disabled ? allowTouchDrag(area) : undefined), [area, disabled]);
  useEffect(() => () => cancel.current?.(), [disabled]);

  /**
   * The context for dragging the row that an event began in, unless the event began in one of that row's own controls.
   */
  function dragContextAt(target: EventTarget): RowDragContext<Item, ItemKey> | undefined {
    // Pointer, key and focus events start at an element.
    const element = target as Element;
    // The dormant input of an editable cell counts as the cell.
    const start = element.matches(DORMANT_INPUT) ? element.parentElement! : element;
    const part = start.closest(`${FOCUSABLE}, label, [data-index], [aria-colindex], ${LAYER}`);
    const row = part?.matches('[data-index], [aria-colindex]') ? part.closest('[data-index]') : null;
    const first = rowsOf.current;
    if (!row || !first || disabled || row.ariaDisabled === 'true') return undefined;
    const context: RowDragContext<Item, ItemKey> | undefined = createDragContext(row, {
      api: () => latest.current.rowsOf.current ?? first,
      getLabel,
      canDrag: (item) => canDrag?.(item) ?? true,
      canDrop: (location) => latest.current.canDrop?.(moveOf(context!, location)) ?? true,
    });
    return context && (canDrag?.(context.dragged.item) ?? true) ? context : undefined;
  }

  /** The message parameters that name the dragged rows. */
  function messageParams(context: RowDragContext<Item, ItemKey>): { item: string; count: number } {
    const count = context.movingRows().items.size;
    return { count, item: count > 1 ? translate('rowDrag.rows', { count }) : context.dragged.label };
  }

  function eventsFor(
    context: RowDragContext<Item, ItemKey>,
    reason: 'pointer' | 'keyboard',
  ): RowDragEvents<Item, ItemKey> {
    const { dragged, root } = context;
    const describeLocation = ({ position, target }: DropLocation<Item, ItemKey>): string =>
      translate(POSITION_MESSAGES[position], { target: target.label });
    const unchanged = (): string => translate('rowDrag.unchanged', messageParams(context));
    let announced: string | undefined;
    return {
      onOver(location, point) {
        if (point) preview.moveTo(point);
        markDragged(context, true);
        setShown({
          label: point && messageParams(context).item,
          indicator: location && indicatorOf(context, location),
        });
        const message = location ? translate('rowDrag.over', { place: describeLocation(location) }) : unchanged();
        if (message !== (announced ?? unchanged())) {
          announced = message;
          announce(root, message);
        }
      },
      onEnd(location) {
        markDragged(context, false);
        setShown({});
        announce(
          root,
          location
            ? translate('rowDrag.moved', { ...messageParams(context), place: describeLocation(location) })
            : unchanged(),
        );
        if (location) latest.current.onMove(moveOf(context, location), { reason });
        if (!location && reason === 'pointer') return;
        // This waits until the app has rendered the move, because the row may then be in a closed branch.
        requestAnimationFrame(() => {
          const api = latest.current.rowsOf.current;
          if (location && context.isTree) api?.reveal?.(dragged.key);
          else api?.scrollTo({ key: dragged.key });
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
        const context = event.button === 0 && event.isPrimary && dragContextAt(event.target);
        if (context) cancel.current = dragRowByPointer(event, context, eventsFor(context, 'pointer'));
      },
      onKeyDownCapture(event) {
        const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
        if (!altKey || ctrlKey || metaKey || shiftKey || !(key === 'Enter' || MOVE_KEYS.test(key))) return;
        const context = dragContextAt(event.target);
        if (!context || (!context.isTree && /Left|Right/.test(key))) return;
        event.preventDefault();
        cancel.current?.();
        cancel.current = dragRowByKeys(key, context, eventsFor(context, 'keyboard'));
        if (key === 'Enter') announce(context.root, translate('rowDrag.started', messageParams(context)));
      },
      onFocus({ target }) {
        if (hinted.current || !target.matches(':focus-visible') || !dragContextAt(target)) return;
        hinted.current = true;
        announce(target, translate('rowDrag.hint'));
      },
    },
  };
}
