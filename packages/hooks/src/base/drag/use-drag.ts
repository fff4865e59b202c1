'use client';

import type { Point } from '@rolltop/core/internal/base';
import { type HTMLAttributes, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { FOCUSABLE, parentOf } from '../focus/focusable.js';
import { announce } from '../messages/announce.js';
import { useMessages } from '../messages/use-messages.js';
import { type ElementProps, extraAttributes } from '../props/element-props.js';
import { isApple } from '../shortcuts/platform.js';
import { useShortcutText } from '../shortcuts/use-shortcut-text.js';
import { useLatest } from '../state/use-latest.js';
import { startKeyboardDrag, DRAGGABLE, prepareFocusAfterDrop } from './keyboard-drag.js';
import { dragMessages } from './messages.js';
import { allowTouchDrag, startPointerDrag } from './pointer-drag.js';
import { movePreview, showClonePreview } from './preview.js';
import { currentDrag, type DragOutcome, type DragSession, startSession } from './session.js';
import { type DropEffect, availableTargets, closestTarget } from './targets.js';
import { useDragPreview } from './use-drag-preview.js';

export interface DragOptions<Item> {
  /** The kind of item. A target lists the types that it takes in `accepts`. */
  type: string;
  /** What the target receives. */
  item: Item;
  /** The item's name in screen reader announcements. */
  label: string;
  /** The effects that a drop may have. The first is the default. @defaultValue ['move'] */
  effects?: readonly DropEffect[];
  /** What follows the pointer: a copy of the element, or whatever you draw with `previewProps`. @defaultValue 'copy' */
  preview?: 'copy' | 'custom';
  /** Whether touch needs a long press to start the drag, so that a swipe still scrolls. @defaultValue true */
  longPress?: boolean;
  /** Lets one click pick the item up, and a second click drop it. @defaultValue false */
  pickUpOnClick?: boolean;
  /** Whether dragging is disabled. @defaultValue false */
  disabled?: boolean;
  /** Called when the item is picked up. @defaultValue none */
  onDragStart?: (item: Item) => void;
  /** Called once for each drag, after the target has answered. @defaultValue none */
  onDragEnd?: (item: Item, outcome: DragOutcome) => void;
}

export interface DragResult {
  dragging: boolean;
  /** For the draggable element, which has `data-dragging` during a drag. */
  dragProps: ElementProps;
  /** For the element that follows the pointer. Set only during a pointer drag with `preview: 'custom'`. */
  previewProps: ElementProps | undefined;
}

function outcomeMessageKey({ effect, reason }: DragOutcome): keyof typeof dragMessages.en {
  if (effect === 'move') return 'drag.moved';
  if (effect === 'copy') return 'drag.copied';
  return reason === 'refused' ? 'drag.refused' : 'drag.unchanged';
}

/** Whether the event is meant for the draggable, and not for a control or another draggable inside it. */
function isDirect({ target, currentTarget }: SyntheticEvent): boolean {
  // Pointer and key events start at an element.
  const control = (target as Element).closest(FOCUSABLE);
  return control === currentTarget || !currentTarget.contains(control);
}

/** Makes an element something to drag to a `useDrop` target, by mouse, touch or keyboard. */
export function useDrag<Item>(options: DragOptions<Item>): DragResult {
  const { type, item, label, effects = ['move'], preview = 'copy', longPress = true, disabled = false } = options;
  if (effects.length === 0) throw new RangeError(`Rolltop: effects is empty. List 'move', 'copy' or both.`);
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [dragMode, setDragMode] = useState<'pointer' | 'keys'>();
  const latest = useLatest(options);
  const translate = useMessages(dragMessages);
  const shortcutText = useShortcutText();
  const customPreview = useDragPreview();
  const cancelKeyboardDrag = useRef<() => void>(undefined);
  /** True until the target has answered. A second drag in that time could move the item to two places. */
  const awaitingTarget = useRef(false);
  // A pointer drag outlives its source, which a virtual list may unmount. A keyboard drag needs the source's focus.
  useEffect(() => () => cancelKeyboardDrag.current?.(), []);
  useEffect(() => (element && !disabled ? allowTouchDrag(element) : undefined), [element, disabled]);

  function startDrag(
    source: HTMLElement,
    { onRelease, onEnd }: { onRelease?: () => void; onEnd?: () => void },
  ): DragSession {
    // Found up front, since the source may have left the page by the time of an announcement.
    const announceRoot = source.closest('dialog:modal') ?? source.ownerDocument.body;
    const session = startSession(
      { type, item, effects, source, sourceTarget: closestTarget(parentOf(source), type) },
      {
        onEnter: (target) => announce(announceRoot, translate('drag.over', { target: target.label() })),
        onRelease() {
          awaitingTarget.current = effects.includes('move');
          setDragMode(undefined);
          onRelease?.();
        },
        onEnd(outcome, target) {
          awaitingTarget.current = false;
          announce(announceRoot, translate(outcomeMessageKey(outcome), { item: label, target: target?.label() }));
          latest.current.onDragEnd?.(item, outcome);
          onEnd?.();
        },
      },
    );
    latest.current.onDragStart?.(item);
    return session;
  }

  function pickUpByKeys(source: HTMLElement): void {
    if (currentDrag.peek() || awaitingTarget.current) return;
    let moveFocus: (() => void) | undefined;
    const session = startDrag(source, { onEnd: () => moveFocus?.() });
    setDragMode('keys');
    cancelKeyboardDrag.current = startKeyboardDrag(session, (target) => {
      moveFocus = prepareFocusAfterDrop(target);
    });
    if (availableTargets(session.dragged).length === 0) {
      cancelKeyboardDrag.current();
      return announce(source, translate('drag.nowhere', { item: label }));
    }
    const keys = shortcutText(isApple() ? 'Alt+Enter' : 'Ctrl+Enter');
    const copyHint = effects.indexOf('copy') > 0 ? ` ${translate('drag.copyHint', { keys })}` : '';
    announce(source, translate('drag.startedByKey', { item: label }) + copyHint);
  }

  const handlers: HTMLAttributes<HTMLElement> = {
    onPointerDown(event) {
      const source = event.currentTarget;
      if (event.button !== 0 || !event.isPrimary || !isDirect(event) || awaitingTarget.current) return;
      let copy: HTMLElement | undefined;
      const onMove = (point: Point): void => (copy ? movePreview(copy, point) : customPreview.moveTo(point));
      startPointerDrag(event, source.ownerDocument, {
        longPress,
        onMove,
        start(origin) {
          if (preview === 'copy') copy = showClonePreview(source, origin);
          onMove(origin);
          const session = startDrag(source, { onRelease: () => copy?.remove() });
          setDragMode('pointer');
          announce(source, translate('drag.started', { item: label }));
          return session;
        },
      });
    },
    onKeyDown(event) {
      if ((event.key !== 'Enter' && event.key !== ' ') || event.repeat || !isDirect(event)) return;
      event.preventDefault();
      pickUpByKeys(event.currentTarget);
    },
    // A screen reader's click has a `detail` of 0.
    onClick(event) {
      if (isDirect(event) && (event.detail === 0 || options.pickUpOnClick)) pickUpByKeys(event.currentTarget);
    },
  };

  return {
    dragging: dragMode !== undefined,
    previewProps: preview === 'custom' && dragMode === 'pointer' ? customPreview.props : undefined,
    dragProps: {
      ref: setElement,
      ...extraAttributes({ [DRAGGABLE]: '' }),
      role: 'button',
      tabIndex: disabled ? -1 : 0,
      'aria-roledescription': translate('drag.role'),
      'aria-disabled': disabled || undefined,
      ...(!disabled && {
        ...handlers,
        'data-dragging': dragMode && '',
        'aria-description': translate('drag.hint'),
        style: { touchAction: longPress ? 'manipulation' : 'none', userSelect: 'none', WebkitTouchCallout: 'none' },
      }),
    },
  };
}
