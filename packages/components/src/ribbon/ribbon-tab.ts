'use client';

import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import { loaded } from '../popup/loaded.js';

export interface RibbonTabProps {
  /** What the ribbon's `value` is while this tab shows. */
  id: string;
  /** Its text. */
  label: string;
  /** Makes it a contextual tab under this heading, such as "Table". Neighbours share a heading. @defaultValue none */
  context?: string;
  /** Leaves it out, along with its shortcuts. @defaultValue false */
  hidden?: boolean;
  /** One or two letters or digits that reach it after Alt. @defaultValue taken from the label */
  keyTip?: string;
  /** Its groups. */
  children?: ReactNode;
}

/** One tab of a ribbon. It describes the tab, and the ribbon draws it. */
export const RibbonTab: (props: RibbonTabProps) => null = () => {
  throw new Error('Rolltop: a RibbonTab goes directly inside a Ribbon.');
};

export function readTabs(children: ReactNode): RibbonTabProps[] {
  return Children.toArray(children).flatMap((child) => {
    if (isValidElement<RibbonTabProps>(child)) {
      if (child.type === Fragment) return readTabs(child.props.children);
      if (loaded(child.type) === RibbonTab) return child.props.hidden ? [] : child.props;
    }
    throw new TypeError('Rolltop: a Ribbon holds only RibbonTab. Put your own components inside a tab.');
  });
}

/** The tabs in runs of neighbours that have the same context. */
export function byContext(tabs: readonly RibbonTabProps[]): RibbonTabProps[][] {
  const runs: RibbonTabProps[][] = [];
  for (const tab of tabs) {
    const run = runs.at(-1);
    if (tab.context && run?.[0]?.context === tab.context) run.push(tab);
    else runs.push([tab]);
  }
  return runs;
}
