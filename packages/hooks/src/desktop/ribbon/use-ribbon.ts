'use client';

import {
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type Ref,
  type RefObject,
  useEffect,
  useImperativeHandle,
  useMemo,
  useState,
} from 'react';
import { containsDeep, focusedElement, eventTargetOf } from '../../base/focus/focusable.js';
import { ignoreHeldKey, watchHeldKeys } from '../../base/focus/held-key.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { isComposing } from '../../base/keyboard/keys.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ElementProps, extraAttributes } from '../../base/props/element-props.js';
import { usePageKeys } from '../../base/shortcuts/use-page-keys.js';
import { isShortcutPress } from '../../base/shortcuts/use-shortcut.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { DIALOG_RETURN_EVENT } from '../../popups/popup/return-focus.js';
import { usePopup } from '../../popups/popup/use-popup.js';
import { type TabsOptions, type TabsResult, useTabs } from '../bars/use-tabs.js';
import { useToolbar } from '../bars/use-toolbar.js';
import { ribbonMessages } from './messages.js';
import { stayInDocument, keyTipProps, type RibbonScope } from './ribbon-context.js';
import { isInPopup, needsFocus, isCheckboxClick, useDocumentFocus } from './use-document-focus.js';
import { type RibbonKeyTips, useKeyTips } from './use-key-tips.js';

/** What the user did to collapse or expand a ribbon. */
export type RibbonCollapseReason = 'button' | 'double-click' | 'shortcut';

export interface RibbonApi {
  /** Closes the ribbon's popups and puts focus and selection back in the document, as its own buttons do. */
  focusDocument: () => void;
}

export interface RibbonOptions extends Pick<TabsOptions, 'value' | 'defaultValue' | 'onValueChange'> {
  /** The tabs, in order. `context` is the heading of a contextual one. */
  tabs: readonly { readonly id: string; readonly keyTip?: string; readonly context?: string }[];
  /** Whether only the tabs show, for controlled use. @defaultValue uncontrolled */
  collapsed?: boolean;
  /** Whether only the tabs show at first. @defaultValue false */
  defaultCollapsed?: boolean;
  /** Called when the user collapses or expands the ribbon. @defaultValue none */
  onCollapsedChange?: (collapsed: boolean, details: ChangeDetails<RibbonCollapseReason>) => void;
  /** What the commands act on, and so where focus returns. @defaultValue whatever had focus before the ribbon */
  documentRef?: RefObject<HTMLElement | null>;
  /** Receives `focusDocument`. @defaultValue none */
  apiRef?: Ref<RibbonApi>;
}

export interface RibbonResult extends TabsResult {
  collapsed: boolean;
  /** Provide this to the groups and buttons with `RibbonContext`. */
  scope: RibbonScope;
  ribbonProps: ElementProps;
  /** For the quick-access bar. */
  quickAccessProps: ElementProps;
  /** For the `<button>` that collapses and expands the ribbon. */
  collapseProps: ButtonHTMLAttributes<HTMLElement>;
  /** For the element around the panels, which floats over the page when a tab of a collapsed ribbon is pressed. */
  bodyProps: HTMLAttributes<HTMLElement> & Partial<ElementProps>;
  keyTips: RibbonKeyTips | undefined;
}

/** Tabs of commands above a document, which keeps its focus and selection. Keep every panel mounted. */
export function useRibbon(options: RibbonOptions): RibbonResult {
  const { tabs, documentRef, defaultCollapsed = false } = options;
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [collapsed, setCollapsed] = useControllable(options.collapsed, defaultCollapsed, options.onCollapsedChange);
  const [peeking, setPeeking] = useState(false);
  const [openGroup, setOpenGroup] = useState<string>();
  const translate = useMessages(ribbonMessages);
  const { value, tabListProps, getTabProps, getPanelProps } = useTabs({ ...options, items: tabs });
  const { toolbarProps } = useToolbar();
  const returnFocus = useDocumentFocus(root, documentRef);

  const focusTab = (): void => moveFocus(root?.querySelector<HTMLElement>('[role=tab][aria-selected=true]'));
  const containsFocus = (element: Element | null | undefined): boolean =>
    Boolean(element && containsDeep(element, focusedElement(element)));

  const focusDocument = useStableCallback(() => {
    if (root && containsFocus(root)) ignoreHeldKey(root);
    if (!returnFocus() && containsFocus(root) && (peeking || openGroup)) focusTab();
    setPeeking(false);
    setOpenGroup(undefined);
  });
  useImperativeHandle(options.apiRef, () => ({ focusDocument }), [focusDocument]);
  useEffect(() => (root ? watchHeldKeys(root) : undefined), [root]);
  useEffect(() => {
    if (!root) return;
    // When a dialog opened by one of the app's controls closes, focus returns to the document, as after any command.
    const onReturn = (event: Event): void => {
      if (!isInPopup(eventTargetOf(event) ?? root, root)) focusDocument();
    };
    root.addEventListener(DIALOG_RETURN_EVENT, onReturn);
    return () => root.removeEventListener(DIALOG_RETURN_EVENT, onReturn);
  }, [root, focusDocument]);

  function toggle(reason: RibbonCollapseReason): void {
    if (containsFocus(root)) focusTab();
    setPeeking(false);
    setCollapsed(!collapsed, { reason });
  }
  usePageKeys(root, (event) => (isShortcutPress(event, 'Ctrl+F1') ? () => toggle('shortcut') : undefined));

  const { popupProps } = usePopup({
    anchor: root,
    gap: 2,
    onDismiss(reason) {
      if (reason === 'escape' && containsFocus(root)) focusTab();
      setPeeking(false);
    },
  });
  const keyTips = useKeyTips(root, {
    hasPriority: () => containsFocus(root) || containsFocus(documentRef?.current),
    onEnter: focusTab,
    onExit: focusDocument,
  });

  return {
    value,
    collapsed,
    keyTips,
    tabListProps,
    scope: useMemo(() => ({ root, openGroup, setOpenGroup, focusDocument }), [root, openGroup, focusDocument]),
    ribbonProps: {
      ref: setRoot,
      role: 'region',
      'aria-label': translate('ribbon.label'),
      onMouseDown(event) {
        if (!needsFocus(event)) stayInDocument(event);
      },
      onClick(event) {
        if (isCheckboxClick(event)) focusDocument();
      },
      onKeyDown(event) {
        if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
        if (returnFocus()) event.preventDefault();
      },
    },
    quickAccessProps: {
      ...toolbarProps,
      ...extraAttributes({ 'data-ribbon-quick-access': '' }),
      'aria-label': translate('ribbon.quickAccess'),
    },
    collapseProps: {
      ...extraAttributes({ 'data-ribbon-collapse': '' }),
      type: 'button',
      tabIndex: -1,
      'aria-label': translate(collapsed ? 'ribbon.expand' : 'ribbon.collapse'),
      'aria-keyshortcuts': 'Control+F1',
      onMouseDown: stayInDocument,
      onClick() {
        toggle('button');
        focusDocument();
      },
    },
    bodyProps: {
      ...extraAttributes({ 'data-ribbon-body': '' }),
      ...(collapsed && peeking ? popupProps : { hidden: collapsed }),
    },
    getPanelProps: (id) => ({ ...getPanelProps(id), tabIndex: undefined }),
    getTabProps(id) {
      const { onClick, ...tabProps } = getTabProps(id);
      const tab = tabs.find((each) => each.id === id);
      return {
        ...tabProps,
        ...keyTipProps(tab?.keyTip),
        'aria-description': tab?.context,
        'aria-expanded': collapsed ? peeking && id === value : undefined,
        onMouseDown(event) {
          if (!containsFocus(root)) stayInDocument(event);
        },
        onDoubleClick: () => toggle('double-click'),
        onClick(event) {
          onClick?.(event);
          setOpenGroup(undefined);
          setPeeking(collapsed && !(peeking && id === value && event.detail > 0));
        },
      };
    },
  };
}
