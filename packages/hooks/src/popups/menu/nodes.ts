import type { ReactNode } from 'react';
import { isShortcutPress } from '../../base/shortcuts/use-shortcut.js';
import type { MenuActionEntry, MenuActionReason, MenuEntry } from './entries.js';
import { isScriptUrl } from './links.js';

/** A line of a menu that can take focus. */
export interface MenuItemNode extends Pick<
  MenuActionEntry,
  'label' | 'icon' | 'disabled' | 'shortcut' | 'keepOpen' | 'danger' | 'href' | 'target' | 'rel'
> {
  readonly type: 'item';
  readonly key: string;
  readonly role: 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
  readonly checked?: boolean;
  /** The nodes of the item's submenu, if it has one. */
  readonly submenu?: readonly MenuNode[];
  readonly run?: (reason: MenuActionReason) => void;
}

export interface MenuGroupNode {
  readonly type: 'group';
  readonly key: string;
  readonly label: ReactNode;
  readonly nodes: readonly MenuNode[];
}

/** An entry that is ready to draw. */
export type MenuNode = MenuItemNode | MenuGroupNode | { readonly type: 'separator'; readonly key: string };

function itemNode(
  entry: Omit<MenuActionEntry, 'type' | 'onAction'>,
  key: string,
  overrides: Partial<MenuItemNode>,
): MenuItemNode {
  const { label, icon, disabled, shortcut, keepOpen, danger } = entry;
  return { type: 'item', role: 'menuitem', key, label, icon, disabled, shortcut, keepOpen, danger, ...overrides };
}

/** A disabled item gets no `href`, or the browser could still open the link. */
function linkOf({ href, target, rel, disabled }: Omit<MenuActionEntry, 'onAction'>): Partial<MenuItemNode> {
  if (typeof href !== 'string') return {};
  return disabled || isScriptUrl(href) ? { disabled: true } : { href, target, rel };
}

function groupNodes(key: string, label: ReactNode, nodes: MenuNode[]): MenuNode[] {
  return nodes.length ? [{ type: 'group', key, label, nodes }] : [];
}

function toNode<Target>(entry: MenuEntry<Target>, key: string, target: Target): MenuNode | MenuNode[] {
  if (entry.hidden) return [];
  switch (entry.type) {
    case 'separator':
      return { type: 'separator', key };
    case 'group':
      return groupNodes(key, entry.label, toNodes(entry.items, target, `${key}/`));
    case 'checkbox':
      return itemNode(entry, key, {
        role: 'menuitemcheckbox',
        checked: entry.checked,
        run: (reason) => entry.onCheckedChange?.(!entry.checked, { ...target, reason }),
      });
    case 'radio-group': {
      const choices = entry.items
        .filter((choice) => !choice.hidden)
        .map((choice) =>
          itemNode(choice, `${key}/${choice.value}`, {
            role: 'menuitemradio',
            checked: choice.value === entry.value,
            run(reason) {
              if (choice.value !== entry.value) entry.onValueChange?.(choice.value, { ...target, reason });
            },
          }),
        );
      return groupNodes(key, entry.label, choices);
    }
    default: {
      if (!('items' in entry)) {
        return itemNode(entry, key, { ...linkOf(entry), run: (reason) => entry.onAction?.({ ...target, reason }) });
      }
      const submenu = toNodes(entry.items, target);
      return itemNode(entry, key, { submenu, disabled: entry.disabled || submenu.length === 0 });
    }
  }
}

/** Turns the visible entries into nodes bound to `target`. Empty groups and redundant separators are removed. */
export function toNodes<Target>(entries: readonly MenuEntry<Target>[], target: Target, prefix = ''): MenuNode[] {
  const isContent = (node: MenuNode | undefined): boolean => node !== undefined && node.type !== 'separator';
  return entries
    .flatMap((entry, index) => toNode(entry, prefix + (entry.id ?? `#${index}`), target))
    .filter((node, index, all) => isContent(node) || isContent(all[index - 1]))
    .filter((node, index, all) => isContent(node) || isContent(all[index + 1]));
}

/** The enabled item, at any depth, whose shortcut matches `event`. */
export function findByShortcut(nodes: readonly MenuNode[], event: KeyboardEvent): MenuItemNode | undefined {
  for (const node of nodes) {
    if (node.type === 'separator' || (node.type === 'item' && node.disabled)) continue;
    if (node.type === 'item' && node.shortcut && isShortcutPress(event, node.shortcut)) return node;
    const found = findByShortcut(node.type === 'group' ? node.nodes : (node.submenu ?? []), event);
    if (found) return found;
  }
  return undefined;
}
