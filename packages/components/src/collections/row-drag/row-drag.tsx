'use client';

import type { Key } from '@rolltop/core';
import { mergeProps, type RowDragOptions, useMergedRef, useRowDrag } from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';

export interface RowDragProps<Item, ItemKey extends Key = Key>
  extends RowDragOptions<Item, ItemKey>, HTMLAttributes<HTMLDivElement> {
  /** The List, Table or Tree. */
  children: ReactNode;
}

function RowDragRoot<Item, ItemKey extends Key>(
  props: RowDragProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const { rowsOf, onMove, canDrag, canDrop, getLabel, disabled, children, ...rest } = props;
  const { areaProps, preview, indicator } = useRowDrag(props);
  return (
    <div
      {...mergeProps({ ...areaProps, className: 'rolltop-row-drag-area' }, rest)}
      ref={useMergedRef<HTMLDivElement>(areaProps.ref, ref)}
    >
      {children}
      {preview && (
        <div className="rolltop-row-drag-preview" {...preview.props}>
          {preview.label}
        </div>
      )}
      {indicator && (
        <div
          className="rolltop-row-drag-indicator"
          data-position={indicator.position}
          {...mergeProps(indicator.props, { style: { '--rolltop-row-drag-depth': indicator.level - 1 } })}
        />
      )}
    </div>
  );
}

/** Lets the user reorder the rows of the List, Table or Tree inside. The root element does not affect layout. */
export const RowDrag = /* @__PURE__ */ forwardRef(RowDragRoot) as <Item, ItemKey extends Key = Key>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: RowDragProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
