import type { AnchorHTMLAttributes } from 'react';
import type { MenuActionEntry, MenuActionReason } from './entries.js';

interface RunnableMenuItem extends Pick<MenuActionEntry, 'href' | 'target' | 'rel'> {
  readonly run?: (reason: MenuActionReason) => void;
}

/** Whether following the URL would run script. Browsers ignore control characters and spaces in a scheme. */
export function isScriptUrl(href: string): boolean {
  return /^javascript:/i.test(href.replace(/[\p{Cc} ]/gu, ''));
}

/** The attributes for the item's `<a>`, if the item is a link. */
export function linkProps({ href, target, rel }: RunnableMenuItem): AnchorHTMLAttributes<HTMLElement> | undefined {
  return href === undefined ? undefined : { href, target, rel };
}

/** Runs the item's action. It also follows the item's link if no `<a>` was clicked, as after a shortcut. */
export function runItem(node: RunnableMenuItem, reason: MenuActionReason, near: Element): void {
  node.run?.(reason);
  const { href, target = '', rel = '' } = node;
  if (href === undefined || (reason !== 'shortcut' && near.localName === 'a')) return;
  Object.assign(near.ownerDocument.createElement('a'), { href, target, rel }).click();
}
