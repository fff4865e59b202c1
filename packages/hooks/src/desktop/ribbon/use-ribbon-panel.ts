'use client';

import { useState } from 'react';
import { useRovingFocus } from '../../base/focus/use-roving-focus.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { watchGroupSizes } from './watch-group-sizes.js';

export interface RibbonPanelResult {
  /** For the row of groups inside a tab's panel. Give it a name, and lay it out so that groups neither wrap nor shrink. */
  barProps: ElementProps;
}

/** The groups of one tab: a single tab stop with arrows inside, stepping down in size to fit. */
export function useRibbonPanel(active: boolean): RibbonPanelResult {
  const [bar, setBar] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => (bar && active ? watchGroupSizes(bar) : undefined), [bar, active]);
  const roving = useRovingFocus({ axis: 'both', passive: !active });
  return { barProps: { ...roving, ref: useMergedRef(roving.ref, setBar), role: 'toolbar' } };
}
