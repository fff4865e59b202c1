'use client';

import {
  type ContextMenuOptions,
  type ContextMenuPlace,
  type ContextMenuTarget,
  mergeProps,
  useContextMenu,
  useMergedRef,
} from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';
import { MenuList } from './menu-list.js';
import { type ContextMenuItems, useTargetParts } from './use-target-parts.js';

export interface ContextMenuProps<Row = unknown>
  extends Omit<ContextMenuOptions<Row>, 'items' | 'emptySpaceItems' | 'prepareItems'>, HTMLAttributes<HTMLDivElement> {
  /** Plain data, menu parts in a fragment, or a function that gives either for a target. */
  items: ContextMenuItems<ContextMenuTarget<NoInfer<Row>>>;
  /** With `rowsOf`, the entries for anywhere that is not a row. @defaultValue no menu there */
  emptySpaceItems?: ContextMenuItems<ContextMenuPlace>;
  /** The content that has the menu. */
  children: ReactNode;
}

/** Gives its children a menu on right click, long press, Shift+F10 or the Menu key. Its root does not affect layout. */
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
    const parts = useTargetParts(items);
    const emptySpaceParts = useTargetParts(emptySpaceItems);
    const { areaProps, menu } = useContextMenu({
      ...props,
      items: parts.entriesFor,
      emptySpaceItems: emptySpaceParts.entriesFor,
      prepareItems(place, row) {
        if (rowsOf && row === undefined) return emptySpaceParts.prepare(place);
        // `row` is undefined here only without `rowsOf`, and then its type is `unknown`.
        return parts.prepare({ ...(row as object), ...place });
      },
    });
    return (
      <div
        {...mergeProps({ ...areaProps, className: 'rolltop-menu-area' }, rest)}
        ref={useMergedRef<HTMLDivElement>(areaProps.ref, ref)}
      >
        {children}
        {parts.renderWrappers(menu?.point)}
        {emptySpaceParts.renderWrappers(menu?.point)}
        {menu && <MenuList key={menu.key} menu={menu} />}
      </div>
    );
    // forwardRef drops type parameters.
  },
) as <Row = unknown>(props: ContextMenuProps<Row> & RefAttributes<HTMLDivElement>) => ReactNode;
