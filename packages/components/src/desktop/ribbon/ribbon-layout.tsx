'use client';

import { mergeProps } from '@rolltop/hooks';
import { Children, createContext, forwardRef, type HTMLAttributes } from 'react';

/** How a ribbon button is drawn: large, small with its label, or as its icon alone. */
export type RibbonButtonSize = 'large' | 'small' | 'icon';

/** The size of the buttons that do not name one. */
export const SizeContext = /* @__PURE__ */ createContext<RibbonButtonSize>('large');

/** The props of `RibbonColumn` and `RibbonRow`. */
export type RibbonLayoutProps = HTMLAttributes<HTMLDivElement>;

/** Up to three controls, one above another. Its buttons are small. */
export const RibbonColumn = /* @__PURE__ */ forwardRef<HTMLDivElement, RibbonLayoutProps>(
  function RibbonColumn(props, ref) {
    if (Children.toArray(props.children).length > 3) {
      throw new RangeError('Rolltop: a RibbonColumn holds up to three controls. Put the rest in another column.');
    }
    return (
      <SizeContext.Provider value="small">
        <div ref={ref} {...mergeProps({ className: 'rolltop-ribbon-column' }, props)} />
      </SizeContext.Provider>
    );
  },
);

/** Controls side by side, as one line of a column. Its buttons show only their icons. */
export const RibbonRow = /* @__PURE__ */ forwardRef<HTMLDivElement, RibbonLayoutProps>(function RibbonRow(props, ref) {
  return (
    <SizeContext.Provider value="icon">
      <div ref={ref} {...mergeProps({ className: 'rolltop-ribbon-row' }, props)} />
    </SizeContext.Provider>
  );
});
