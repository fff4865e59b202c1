'use client';

import { type RibbonResult, useRibbonPanel } from '@rolltop/hooks';
import {
  Children,
  createContext,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from 'react';
import { type PartRegistry, usePartMarker } from '../../popups/menu/part-registry.js';

export interface RibbonTabProps {
  /** What the ribbon's `value` is while this tab shows. */
  id: string;
  /** The tab's text. */
  label: string;
  /** Makes it a contextual tab under this heading, such as "Table". Neighbours share a heading. @defaultValue none */
  context?: string;
  /** Removes the tab, along with its shortcuts. @defaultValue false */
  hidden?: boolean;
  /** One or two letters or digits that open the tab after Alt. @defaultValue taken from the label */
  keyTip?: string;
  /** The tab's groups. */
  children?: ReactNode;
}

/** What the row of tabs needs to draw a tab. */
export type TabHeader = Pick<RibbonTabProps, 'id' | 'label' | 'context' | 'keyTip'>;

interface RibbonPanels extends Pick<RibbonResult, 'value' | 'getPanelProps'> {
  readonly registry: PartRegistry<TabHeader>;
}

export const PanelsContext = /* @__PURE__ */ createContext<RibbonPanels | undefined>(undefined);

/** One tab of a ribbon. It draws its panel, and the ribbon draws the tab above that. */
export function RibbonTab(props: RibbonTabProps): ReactNode {
  const panels = useContext(PanelsContext);
  if (!panels) throw new Error('Rolltop: a RibbonTab goes inside a Ribbon.');
  return props.hidden ? null : <Panel key={props.id} tab={props} panels={panels} />;
}

function Panel({ tab, panels }: { tab: RibbonTabProps; panels: RibbonPanels }): ReactNode {
  const { id, label, context, keyTip } = tab;
  const header = useMemo(() => ({ id, label, context, keyTip }), [id, label, context, keyTip]);
  const markerRef = usePartMarker(panels.registry, header);
  const { barProps } = useRibbonPanel(id === panels.value);
  return (
    <div ref={markerRef} {...panels.getPanelProps(id)}>
      <div className="rolltop-ribbon-bar" aria-label={label} {...barProps}>
        {tab.children}
      </div>
    </div>
  );
}

function elementsIn(children: ReactNode): ReactElement<Partial<RibbonTabProps>>[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<Partial<RibbonTabProps>>(child) || typeof child.type === 'string') {
      throw new TypeError('Rolltop: a Ribbon holds only RibbonTab, and components that render one.');
    }
    return child.type === Fragment ? elementsIn(child.props.children) : child;
  });
}

/**
 * The tabs that `children` are, or where an app's own components are among them, the ones that have `registered`. A
 * server has none of those, and goes by the props: a server component's RibbonTab arrives in a lazy wrapper.
 */
export function readTabs(children: ReactNode, registered: readonly TabHeader[] | undefined): readonly TabHeader[] {
  const elements = elementsIn(children);
  if (registered && elements.some(({ type }) => type !== RibbonTab)) return registered;
  return elements.flatMap(({ props: { id, label, context, keyTip, hidden } }) =>
    id === undefined || label === undefined || hidden ? [] : { id, label, context, keyTip },
  );
}

/** The tabs in runs of neighbours that have the same context. */
export function groupByContext(tabs: readonly TabHeader[]): TabHeader[][] {
  const runs: TabHeader[][] = [];
  for (const tab of tabs) {
    const run = runs.at(-1);
    if (tab.context && run?.[0]?.context === tab.context) run.push(tab);
    else runs.push([tab]);
  }
  return runs;
}
