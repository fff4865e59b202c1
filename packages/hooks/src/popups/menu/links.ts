import type { AnchorHTMLAttributes } from 'react';
import type { MenuActionEntry, MenuActionReason } from './entries.js';

interface Item extends Pick<MenuActionEntry, 'href' | 'target' | 'rel'> {
  readonly run?: (reason: MenuActionReason) => void;
}

/** Whether following the address would run script. Browsers pass over control characters and spaces in a scheme. */
export function isScriptAddress(href: string): boolean {
  return /^javascript:/i.test(href.replace(/[\p{Cc} ]/gu, ''));
}

/** The attributes that make an `<a>` of the item, if it is a link. */
export function linkProps({ href, target, rel }: Item): AnchorHTMLAttributes<HTMLElement> | undefined {
  return href === undefined ? undefined : { href, target, rel };
}

/** Runs the item's action, and follows its link where no `<a>` has been clicked, as after a shortcut. */
export function runItem(node: Item, reason: MenuActionReason, near: Element): void {
  node.run?.(reason);
  const { href, target = '', rel = '' } = node;
  if (href === undefined || (reason !== 'shortcut' && near.localName === 'a')) return;
  Object.assign(near.ownerDocument.createElement('a'), { href, target, rel }).click();
}
