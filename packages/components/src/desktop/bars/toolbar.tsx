'use client';

import { mergeProps, type ToolbarOptions, useMergedRef, useToolbar } from '@rolltop/hooks';
import { createContext, forwardRef, type HTMLAttributes, useContext } from 'react';

export interface ToolbarProps extends ToolbarOptions, HTMLAttributes<HTMLDivElement> {}

const OrientationContext = /* @__PURE__ */ createContext<ToolbarOptions['orientation']>(undefined);

/** A row or column of controls that is one tab stop. */
export const Toolbar = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarProps>(function Toolbar(props, ref) {
  const { orientation, ...rest } = props;
  const { toolbarProps } = useToolbar({ orientation });
  return (
    <OrientationContext.Provider value={orientation}>
      <div
        {...mergeProps({ ...toolbarProps, className: 'rolltop-toolbar-root' }, rest)}
        ref={useMergedRef<HTMLDivElement>(toolbarProps.ref, ref)}
      />
    </OrientationContext.Provider>
  );
});

/** A line between groups of controls in a toolbar. */
export const ToolbarSeparator = /* @__PURE__ */ forwardRef<HTMLDivElement, HTMLAttributes<HTMLDivElement>>(
  function ToolbarSeparator(props, ref) {
    const across = useContext(OrientationContext) === 'vertical' ? 'horizontal' : 'vertical';
    return (
      <div
        ref={ref}
        role="separator"
        aria-orientation={across}
        {...mergeProps({ className: 'rolltop-toolbar-separator' }, props)}
      />
    );
  },
);
