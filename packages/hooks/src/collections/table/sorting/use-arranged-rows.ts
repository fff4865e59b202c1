'use client';

import type { Key } from '@rolltop/core';
import { RowView, sameOrder } from '@rolltop/core/internal/base';
import {
  createPlanRunner,
  isNewFilter,
  plansMatchOnSample,
  revisePlan,
  type RowPlan,
  type SortCriterion,
} from '@rolltop/core/internal/collections';
import { useRef, useState } from 'react';
import { useSettings } from '../../../base/messages/settings.js';
import { useWorkResult } from '../../../base/scheduling/use-work-result.js';
import { useLayoutEffect } from '../../../base/state/use-layout-effect.js';
import { useMemoWithPrevious } from '../../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';

/** Up to this many rows are sorted and filtered synchronously during render, including server rendering. */
const MAX_SYNC_ROWS = 5000;
const NO_ROWS = new Uint32Array(0);

interface Arrangement<Item, ItemKey extends Key> {
  readonly given: RowView<Item, ItemKey>;
  readonly plan: RowPlan<Item, ItemKey>;
  /** The newest plan that has its result. */
  readonly settled: RowPlan<Item, ItemKey> | undefined;
  readonly delivered: RowPlan<Item, ItemKey> | undefined;
  readonly order: Uint32Array | undefined;
  readonly view: RowView<Item, ItemKey>;
  readonly filterChanges: number;
}

/**
 * Sorts and filters the rows. Long work runs in slices, and meanwhile the previous result is returned with `busy` set.
 */
export function useArrangedRows<Item, ItemKey extends Key>(
  given: RowView<Item, ItemKey>,
  sort: readonly SortCriterion<Item>[],
  filter: ((item: Item) => boolean) | undefined,
): { view: RowView<Item, ItemKey>; busy: boolean; filterChanges: number } {
  const { locale } = useSettings();
  const [delivered, deliver] = useWorkResult<RowPlan<Item, ItemKey>>();
  const [outdated, setOutdated] = useState<RowPlan<Item, ItemKey>>();

  const { plan, settled, view, filterChanges } = useMemoWithPrevious<Arrangement<Item, ItemKey>>((previous) => {
    const plan = revisePlan(previous?.plan, { source: given.source, sort, filter, locale, revision: given });
    const ready = plan.order.done || given.length <= MAX_SYNC_ROWS || (!plan.sorting && !plan.matching);
    const lastFinished = delivered === previous?.delivered ? previous?.settled : delivered;
    const settled = ready ? plan : lastFinished;
    const order = settled ? settled.order.result : NO_ROWS;
    // New values for the same records show at once, in the previous order until the new order is ready.
    const source = !settled || settled.recordsSignature === plan.recordsSignature ? given.source : settled.query.source;
    const same = previous?.given === given && previous.view.source === source && sameOrder(previous.order, order);
    const view = same ? previous.view : new RowView(source, order);
    const refiltered =
      !same && settled && previous?.settled && isNewFilter(previous.settled, settled, [previous.view, view]);
    const filterChanges = (previous?.filterChanges ?? 0) + (refiltered ? 1 : 0);
    return { given, plan, settled, delivered, order, view, filterChanges };
  });

  const shown = useStableCallback(() => settled);
  // Forces the next result to be delivered even if it is unchanged, because `busy` has been set and must be cleared.
  const mustDeliver = useRef(false);
  const onOutdated = useStableCallback((stale: RowPlan<Item, ItemKey>) => {
    mustDeliver.current = true;
    setOutdated(stale);
  });
  const onDone = useStableCallback((done: RowPlan<Item, ItemKey>) => {
    const same =
      settled && plansMatchOnSample(settled, done) && !done.order.failed && sameOrder(view.order, done.order.result);
    deliver(done, !same || mustDeliver.current);
    if (mustDeliver.current) setOutdated(undefined);
    mustDeliver.current = false;
  });
  const [runner] = useState(() => createPlanRunner({ shown, onOutdated, onDone }));
  useLayoutEffect(() => runner.request(plan), [runner, plan]);
  useLayoutEffect(() => runner.stop, [runner]);

  return { view, filterChanges, busy: !settled || settled === outdated || !plansMatchOnSample(settled, plan) };
}
