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
import { carryByKeys, DRAGGABLE, followDrop } from './key-drag.js';
import { dragMessages } from './messages.js';
import { awaitTouches, carryByPointer } from './pointer-drag.js';
import { movePreview, showCopy } from './preview.js';
import { currentDrag, type DragOutcome, type DragSession, startSession } from './session.js';
import { type DropEffect, openTargets, targetAround } from './targets.js';
import { usePreview } from './use-preview.js';

export interface DragOptions<Item> {
  /** What kind of thing it is. Targets accept by this. */
  type: string;
  /** What the target receives. */
  item: Item;
  /** Its name in announcements. */
  label: string;
  /** What a drop may do. The first is the usual one. @defaultValue ['move'] */
  effects?: readonly DropEffect[];
  /** What follows the pointer: a copy of the element, or whatever you draw with `previewProps`. @defaultValue 'copy' */
  preview?: 'copy' | 'custom';
  /** Whether a finger holds still to pick it up, so that a swipe over it scrolls. @defaultValue true */
  longPress?: boolean;
  /** Lets a plain click pick it up, for a second click to drop. @defaultValue false */
  pickUpOnClick?: boolean;
  /** Whether it cannot be picked up. @defaultValue false */
  disabled?: boolean;
  /** Called when it is picked up. @defaultValue none */
  onDragStart?: (item: Item) => void;
  /** Called once for each drag, after the target has answered. @defaultValue none */
  onDragEnd?: (item: Item, outcome: DragOutcome) => void;
}

export interface DragResult {
  dragging: boolean;
  /** For the element that is picked up. It has `data-dragging` meanwhile. */
  dragProps: ElementProps;
  /** With `preview: 'custom'`, set while a pointer drags: props for the element that follows it. */
  previewProps: ElementProps | undefined;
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
  const [carrier, setCarrier] = useState<'pointer' | 'keys'>();
  const latest = useLatest(options);
  const message = useMessages(dragMessages);
  const shortcutText = useShortcutText();
  const custom = usePreview();
  const cancelKeys = useRef<() => void>(undefined);
  /** Set until a target has answered. Dragged again meanwhile, the item could be moved to two places. */
  const unsettled = useRef(false);
  // A pointer's drag outlives its source, which a virtual list may scroll away. The keyboard's ends with its focus.
  useEffect(() => () => cancelKeys.current?.(), []);
  useEffect(() => (element && !disabled ? awaitTouches(element) : undefined), [element, disabled]);

  function begin(source: HTMLElement, onRelease?: () => void, onEnd?: () => void): DragSession {
    // The source may have left the page by the time that there is something to say.
    const stage = source.closest('dialog:modal') ?? source.ownerDocument.body;
    const session = startSession(
      { type, item, effects, source, home: targetAround(parentOf(source), type) },
      {
        onEnter: (target) => announce(stage, message('drag.over', { target: target.label() })),
        onRelease() {
          unsettled.current = effects.includes('move');
          setCarrier(undefined);
          onRelease?.();
        },
        onEnd(outcome, target) {
          unsettled.current = false;
          const unmoved = outcome.reason === 'refused' ? 'refused' : 'unchanged';
          const said = ({ move: 'moved', copy: 'copied', none: unmoved } as const)[outcome.effect];
          announce(stage, message(`drag.${said}`, { item: label, target: target?.label() }));
          latest.current.onDragEnd?.(item, outcome);
          onEnd?.();
        },
      },
    );
    latest.current.onDragStart?.(item);
    return session;
  }

  function pickUpByKeys(source: HTMLElement): void {
    if (currentDrag.peek() || unsettled.current) return;
    let moveFocus: (() => void) | undefined;
    const session = begin(source, undefined, () => moveFocus?.());
    setCarrier('keys');
    cancelKeys.current = carryByKeys(session, (target) => (moveFocus = followDrop(target)));
    if (openTargets(session.dragged).length === 0) {
      cancelKeys.current();
      return announce(source, message('drag.nowhere', { item: label }));
    }
    const keys = shortcutText(isApple() ? 'Alt+Enter' : 'Ctrl+Enter');
    const copyHint = effects.indexOf('copy') > 0 ? ` ${message('drag.copyHint', { keys })}` : '';
    announce(source, message('drag.startedByKey', { item: label }) + copyHint);
  }

  const handlers: HTMLAttributes<HTMLElement> = {
    onPointerDown(event) {
      const source = event.currentTarget;
      if (event.button !== 0 || !event.isPrimary || !isDirect(event) || unsettled.current) return;
      let copy: HTMLElement | undefined;
      const onMove = (point: Point): void => (copy ? movePreview(copy, point) : custom.moveTo(point));
      carryByPointer(event, source.ownerDocument, {
        longPress,
        onMove,
        start(origin) {
          if (preview === 'copy') copy = showCopy(source, origin);
          onMove(origin);
          const session = begin(source, () => copy?.remove());
          setCarrier('pointer');
          announce(source, message('drag.started', { item: label }));
          return session;
        },
      });
    },
    onKeyDown(event) {
      if ((event.key !== 'Enter' && event.key !== ' ') || event.repeat || !isDirect(event)) return;
      event.preventDefault();
      pickUpByKeys(event.currentTarget);
    },
    // A screen reader presses with a click that has no count.
    onClick(event) {
      if (isDirect(event) && (event.detail === 0 || options.pickUpOnClick)) pickUpByKeys(event.currentTarget);
    },
  };

  return {
    dragging: carrier !== undefined,
    previewProps: preview === 'custom' && carrier === 'pointer' ? custom.props : undefined,
    dragProps: {
      ref: setElement,
      ...extraAttributes({ [DRAGGABLE]: '' }),
      role: 'button',
      tabIndex: disabled ? -1 : 0,
      'aria-roledescription': message('drag.role'),
      'aria-disabled': disabled || undefined,
      ...(!disabled && {
        ...handlers,
        'data-dragging': carrier && '',
        'aria-description': message('drag.hint'),
        style: { touchAction: longPress ? 'manipulation' : 'none', userSelect: 'none', WebkitTouchCallout: 'none' },
      }),
    },
  };
}
