'use client';

import { type ButtonHTMLAttributes, type HTMLAttributes, useId, useRef, useState } from 'react';
import { containsDeep, focusableIn, focusedElement } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { useRovingFocus } from '../../base/focus/use-roving-focus.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ElementProps, extraAttributes } from '../../base/props/element-props.js';
import { mergeProps } from '../../base/props/merge-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { usePopup } from '../../popups/popup/use-popup.js';
import { ribbonMessages } from './messages.js';
import { stayInDocument, keyTipProps, useRibbonScope } from './ribbon-context.js';

export interface RibbonGroupOptions {
  /** The group's title. */
  label: string;
  /** Groups with a higher priority keep their size longer. @defaultValue 0 */
  priority?: number;
  /** The key tip of the button that the group collapses to. @defaultValue taken from the label */
  keyTip?: string;
  /** Adds a launcher button, which calls this to open the group's full settings. @defaultValue no launcher */
  onLaunch?: () => void;
  /** The launcher's name. @defaultValue the label and "settings" */
  launcherLabel?: string;
}

export interface RibbonGroupResult {
  /** For the group. It gets `data-size`: `large`, `small`, `icons` or `collapsed`. */
  groupProps: HTMLAttributes<HTMLElement>;
  /** For a `<button>` inside it, which is `hidden` until the group collapses. */
  triggerProps: ElementProps;
  /** For the element after that button that holds the controls. It is a popover while the group is collapsed. */
  contentProps: ElementProps;
  /** For the launcher's `<button>`, if there is one. */
  launcherProps: ButtonHTMLAttributes<HTMLElement> | undefined;
}

/** A titled group of a ribbon's controls, which becomes one drop-down button when there is no room for it. */
export function useRibbonGroup(options: RibbonGroupOptions): RibbonGroupResult {
  const { label, priority = 0, onLaunch } = options;
  const { openGroup, setOpenGroup, focusDocument } = useRibbonScope();
  const translate = useMessages(ribbonMessages);
  const id = useId();
  const open = openGroup === id;
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const byKey = useRef(false);

  const { element, popupProps } = usePopup({
    anchor: trigger,
    initialFocus: (popup) => (byKey.current ? focusableIn(popup)[0] : undefined),
    onDismiss(reason) {
      if (reason === 'escape' && element && containsDeep(element, focusedElement(element))) moveFocus(trigger);
      setOpenGroup(undefined);
    },
  });
  // This popup is hidden explicitly instead of unmounted, so that its controls keep their state and shortcuts.
  useLayoutEffect(
    () => () => {
      if (element?.matches(':popover-open')) element.hidePopover();
    },
    [element],
  );
  const roving = useRovingFocus({ axis: 'both' });
  const { popover, ref: popupRef, ...placed } = popupProps;
  const ref = useMergedRef(open ? popupRef : undefined, open ? roving.ref : undefined);
  const whileOpen = { ...mergeProps(placed, { onKeyDown: roving.onKeyDown }), role: 'toolbar', 'aria-label': label };

  return {
    groupProps: { ...extraAttributes({ 'data-ribbon-group': priority }), role: 'group', 'aria-label': label },
    triggerProps: {
      ...extraAttributes({ type: 'button', 'data-ribbon-trigger': '' }),
      ...keyTipProps(options.keyTip),
      ref: setTrigger,
      hidden: true,
      'aria-label': label,
      'aria-expanded': open,
      'aria-controls': id,
      onMouseDown: stayInDocument,
      onClick({ detail }) {
        byKey.current = detail === 0;
        setOpenGroup(open ? undefined : id);
      },
    },
    contentProps: { ...extraAttributes({ 'data-ribbon-content': '' }), ...(open && whileOpen), id, ref },
    launcherProps: onLaunch && {
      type: 'button',
      'aria-label': options.launcherLabel ?? translate('ribbon.launcher', { label }),
      onMouseDown: stayInDocument,
      onClick() {
        focusDocument();
        onLaunch();
      },
    },
  };
}
