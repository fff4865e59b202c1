'use client';

import type { Key } from '@rolltop/core';
import {
  mergeProps,
  type OwnKey,
  type TreeItemState,
  type TreeOptions,
  type TreeRow,
  useMergedRef,
  useObserved,
  useTree,
} from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, memo, type ReactNode, type RefAttributes } from 'react';
import { HIERARCHY_OPTIONS, ITEM_OPTIONS, withoutCollectionOptions } from '../collection/collection-options.js';
import { ItemsFooter } from '../collection/collection-parts.js';
import { BranchContent } from './branch-content.js';

export interface TreeProps<Item, ItemKey extends Key = Key>
  extends TreeOptions<Item, ItemKey>, Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'defaultChecked'> {
  /** An icon before an item's label. @defaultValue none */
  renderIcon?: (state: TreeItemState<Item, ItemKey>) => ReactNode;
  /** Shows while there are no items. It is read as the tree's description, so it should hold no controls. @defaultValue 'No items', or 'No matching items' */
  empty?: ReactNode;
}

interface TreeItemProps<Item, ItemKey extends Key> {
  row: TreeRow<Item, ItemKey>;
  renderIcon: TreeProps<Item, ItemKey>['renderIcon'];
  measured: boolean;
}

function TreeItem<Item, ItemKey extends Key>({ row, renderIcon, measured }: TreeItemProps<Item, ItemKey>): ReactNode {
  const { branch, checkboxProps, href, props } = row;
  const Element = href === undefined ? 'div' : 'a';
  const icon = renderIcon?.(row);
  const before = (
    <>
      {checkboxProps && <span className="rolltop-checkbox-input" {...checkboxProps} />}
      {icon && (
        <span className="rolltop-tree-icon" aria-hidden>
          {icon}
        </span>
      )}
    </>
  );
  return (
    <Element className="rolltop-tree-item" data-measured={measured ? '' : undefined} href={href} {...props}>
      <BranchContent branch={branch} before={before}>
        {useObserved(row.render)}
      </BranchContent>
    </Element>
  );
}

// memo drops type parameters.
const MemoizedTreeItem = /* @__PURE__ */ memo(TreeItem) as typeof TreeItem;

const OPTIONS = ['checked', 'defaultChecked', 'onCheckedChange', 'getHref', 'currentKey', 'onNavigate'] as const;

function TreeRoot<Item, ItemKey extends Key>(
  props: TreeProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const { renderIcon, empty, ...rest } = withoutCollectionOptions(props, [
    ...ITEM_OPTIONS,
    ...HIERARCHY_OPTIONS,
    ...OPTIONS,
  ]);
  const { rowHeight = 'css' } = props;
  const tree = useTree({ ...props, rowHeight });
  return (
    <div
      {...mergeProps({ className: 'rolltop-tree-root', ...tree.treeProps }, rest)}
      ref={useMergedRef<HTMLDivElement>(tree.treeProps.ref, ref)}
    >
      <div className="rolltop-tree-content" {...tree.contentProps}>
        {tree.rows.map((row) => (
          <MemoizedTreeItem key={row.slot} row={row} renderIcon={renderIcon} measured={rowHeight === 'auto'} />
        ))}
      </div>
      <ItemsFooter result={tree} emptyClass="rolltop-tree-empty" empty={empty} />
    </div>
  );
}

/** A tree view over any number of items, with selection, checkboxes, links, a filter and renaming. */
export const Tree = /* @__PURE__ */ forwardRef(TreeRoot) as <Item, ItemKey extends Key = OwnKey<Item>>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: TreeProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
