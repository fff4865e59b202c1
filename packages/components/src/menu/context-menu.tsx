'use client';

import {
  type ContextMenuOptions,
  type ContextMenuPlace,
  type ContextMenuTarget,
  type MenuEntry,
  mergeProps,
  useContextMenu,
  useMergedRef,
} from '@rolltop/hooks';
import {
  forwardRef,
  type HTMLAttributes,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { MenuList } from './menu-list.js';
import { readParts } from './parts.js';

type Content<Target> = readonly MenuEntry<Target>[] | ReactElement;
type Items<Target> = Content<Target> | ((target: Target) => Content<Target>);

export interface ContextMenuProps<Row = unknown>
  extends Omit<ContextMenuOptions<Row>, 'items' | 'emptySpaceItems'>, HTMLAttributes<HTMLDivElement> {
  /** Plain data, menu parts in a fragment, or a function that gives either for a target. */
  items: Items<ContextMenuTarget<NoInfer<Row>>>;
  /** With `rowsOf`, the entries for anywhere that is not a row. @defaultValue no menu there */
  emptySpaceItems?: Items<ContextMenuPlace>;
  /** The content that has the menu. */
  children: ReactNode;
}

function entriesOf<Target>(items: Items<Target>): (target: Target) => readonly MenuEntry<Target>[] {
  return (target) => {
    const content = typeof items === 'function' ? items(target) : items;
    // isValidElement does not narrow a read-only array out of the other branch.
    return isValidElement(content) ? readParts(content) : (content as readonly MenuEntry<Target>[]);
  };
}

/** Gives its children a menu on right click, long press, Shift+F10 or the Menu key. Its root makes no box. */
export const ContextMenu = /* @__PURE__ */ forwardRef<HTMLDivElement, ContextMenuProps>(
  function ContextMenu(props, ref) {
    const {
      children,
      items,
      emptySpaceItems = [],
      rowsOf,
      focusFirstItem,
      disabled,
      menuLabel,
      onOpenChange,
      apiRef,
      ...rest
    } = props;
    const { areaProps, menu } = useContextMenu({
      ...props,
      items: entriesOf(items),
      emptySpaceItems: entriesOf(emptySpaceItems),
    });
    return (
      <div
        {...mergeProps({ ...areaProps, className: 'rolltop-menu-area' }, rest)}
        ref={useMergedRef<HTMLDivElement>(areaProps.ref, ref)}
      >
        {children}
        {menu && <MenuList key={menu.key} menu={menu} />}
      </div>
    );
    // forwardRef drops type parameters.
  },
) as <Row = unknown>(props: ContextMenuProps<Row> & RefAttributes<HTMLDivElement>) => ReactNode;
