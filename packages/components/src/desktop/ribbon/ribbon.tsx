'use client';

import {
  mergeProps,
  RibbonContext,
  type RibbonOptions,
  type RibbonResult,
  useMergedRef,
  useRibbon,
} from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { usePartRegistry } from '../../popups/menu/part-registry.js';
import { CommandTooltip } from './command-tooltip.js';
import { SizeContext } from './ribbon-layout.js';
import { groupByContext, PanelsContext, readTabs, type TabHeader } from './ribbon-tab.js';

export interface RibbonProps extends Omit<RibbonOptions, 'tabs'>, Omit<HTMLAttributes<HTMLDivElement>, 'defaultValue'> {
  /** Buttons that show beside the tabs, whichever tab is chosen. @defaultValue none */
  quickAccess?: ReactNode;
  /** The ribbon's `RibbonTab` elements. */
  children: ReactNode;
}

/** Tabs of commands above a document. */
export const Ribbon = /* @__PURE__ */ forwardRef<HTMLDivElement, RibbonProps>(function Ribbon(props, ref) {
  const {
    children,
    quickAccess,
    value,
    defaultValue,
    onValueChange,
    documentRef,
    apiRef,
    collapsed,
    defaultCollapsed,
    onCollapsedChange,
    ...rest
  } = props;
  const [registry, registered] = usePartRegistry<TabHeader>();
  const tabs = readTabs(children, registered);
  const ribbon = useRibbon({ ...props, tabs });
  const { ribbonProps, collapseProps, keyTips } = ribbon;
  return (
    <RibbonContext.Provider value={ribbon.scope}>
      <div
        data-collapsed={ribbon.collapsed ? '' : undefined}
        {...mergeProps({ ...ribbonProps, className: 'rolltop-ribbon-root' }, rest)}
        ref={useMergedRef<HTMLDivElement>(ribbonProps.ref, ref)}
      >
        <div className="rolltop-ribbon-header">
          {quickAccess && (
            <div className="rolltop-ribbon-quick-access" {...ribbon.quickAccessProps}>
              <SizeContext.Provider value="icon">{quickAccess}</SizeContext.Provider>
            </div>
          )}
          <div className="rolltop-ribbon-tabs" {...ribbon.tabListProps}>
            {groupByContext(tabs).map((run) => (
              <TabRun key={run[0]!.id} tabs={run} ribbon={ribbon} />
            ))}
          </div>
          <CommandTooltip label={collapseProps['aria-label']!} shortcut="Ctrl+F1">
            <button className="rolltop-ribbon-button rolltop-ribbon-collapse" {...collapseProps}>
              <Glyph name={ribbon.collapsed ? 'down' : 'up'} />
            </button>
          </CommandTooltip>
        </div>
        <div className="rolltop-ribbon-body" {...ribbon.bodyProps}>
          <PanelsContext.Provider value={{ registry, value: ribbon.value, getPanelProps: ribbon.getPanelProps }}>
            {children}
          </PanelsContext.Provider>
        </div>
        {keyTips && (
          <div key={keyTips.key} {...keyTips.layerProps}>
            {keyTips.tips.map((tip) => (
              <kbd key={tip.keys} className="rolltop-ribbon-key-tip" {...tip.props}>
                {tip.keys}
              </kbd>
            ))}
          </div>
        )}
      </div>
    </RibbonContext.Provider>
  );
});

function TabRun({ tabs, ribbon }: { tabs: readonly TabHeader[]; ribbon: RibbonResult }): ReactNode {
  const context = tabs[0]?.context;
  const buttons = tabs.map(({ id, label }) => (
    <button key={id} className="rolltop-ribbon-tab" {...ribbon.getTabProps(id)}>
      {label}
    </button>
  ));
  if (!context) return buttons;
  return (
    <div className="rolltop-ribbon-context" role="presentation">
      <span className="rolltop-ribbon-context-label" aria-hidden>
        {context}
      </span>
      {buttons}
    </div>
  );
}
