'use client';

import { mergeProps, type TabsOptions, useTabs } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';

export interface Tab<Id extends string = string> {
  readonly id: Id;
  readonly label: ReactNode;
  readonly icon?: ReactNode;
  readonly disabled?: boolean;
  /** What its panel shows. */
  readonly content: ReactNode;
}

export interface TabsProps<Id extends string = string>
  extends TabsOptions<Id>, Omit<HTMLAttributes<HTMLDivElement>, 'defaultValue' | 'children'> {
  /** The tabs in order, each `{ id, label, content }` with an optional `icon` and `disabled`. */
  items: readonly Tab<Id>[];
  /** Keeps hidden panels mounted, so that they keep their state. @defaultValue false */
  keepMounted?: boolean;
}

/** Panels of which one shows at a time. `aria-label` and `aria-labelledby` name the list of tabs. */
export const Tabs = /* @__PURE__ */ forwardRef<HTMLDivElement, TabsProps>(function Tabs(props, ref) {
  const {
    items: tabs,
    value,
    defaultValue,
    onValueChange,
    activation,
    orientation = 'horizontal',
    keepMounted,
    'aria-label': label,
    'aria-labelledby': labelledBy,
    ...rest
  } = props;
  const { value: shown, tabListProps, getTabProps, getPanelProps } = useTabs(props);
  return (
    <div ref={ref} data-orientation={orientation} {...mergeProps({ className: 'rolltop-tabs-root' }, rest)}>
      <div className="rolltop-tabs-list" aria-label={label} aria-labelledby={labelledBy} {...tabListProps}>
        {tabs.map((tab) => (
          <button key={tab.id} className="rolltop-tabs-tab" {...getTabProps(tab.id)}>
            {tab.icon && (
              <span className="rolltop-button-icon" aria-hidden>
                {tab.icon}
              </span>
            )}
            {tab.label}
          </button>
        ))}
      </div>
      {tabs
        .filter((tab) => keepMounted || tab.id === shown)
        .map((tab) => (
          <div key={tab.id} className="rolltop-tabs-panel" {...getPanelProps(tab.id)}>
            {tab.content}
          </div>
        ))}
    </div>
  );
  // forwardRef drops type parameters.
}) as <Id extends string>(props: TabsProps<Id> & RefAttributes<HTMLDivElement>) => ReactNode;
