'use client';

import type { Key } from '@rolltop/core';
import {
  type ListOptions,
  type ListRow,
  mergeProps,
  type OwnKey,
  useList,
  useMergedRef,
  useObserved,
} from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, memo, type ReactNode, type RefAttributes } from 'react';
import { ITEM_OPTIONS, withoutCollectionOptions } from '../collection/collection-options.js';
import { LoadFailure, ItemsFooter } from '../collection/collection-parts.js';

export interface ListProps<Item, ItemKey extends Key = Key>
  extends ListOptions<Item, ItemKey>, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Shows while there are no items. It is read as the list's description, so it should hold no controls. @defaultValue 'No items' */
  empty?: ReactNode;
}

const Option = /* @__PURE__ */ memo(function Option({ row, measured }: { row: ListRow<unknown>; measured: boolean }) {
  return (
    <div className="rolltop-list-item" data-measured={measured ? '' : undefined} {...row.props}>
      {useObserved(row.render) ?? <LoadFailure missing={row.missing} />}
    </div>
  );
});

function ListRoot<Item, ItemKey extends Key>(
  props: ListProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const { toggles, empty, ...rest } = withoutCollectionOptions(props, ITEM_OPTIONS);
  const { rowHeight = 'css' } = props;
  const list = useList({ ...props, rowHeight });
  return (
    <div
      {...mergeProps({ className: 'rolltop-list-root', ...list.listProps }, rest)}
      ref={useMergedRef<HTMLDivElement>(list.listProps.ref, ref)}
    >
      <div className="rolltop-list-content" {...list.contentProps}>
        {list.rows.map((row) => (
          <Option key={row.slot} row={row} measured={rowHeight === 'auto'} />
        ))}
      </div>
      <ItemsFooter result={list} emptyClass="rolltop-list-empty" empty={empty} />
    </div>
  );
}

/** A listbox over any number of items, with selection, type-ahead and an action. */
export const List = /* @__PURE__ */ forwardRef(ListRoot) as <Item, ItemKey extends Key = OwnKey<Item>>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: ListProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
