import type { Key } from '../../base/items/items.js';
import { TaskQueue } from '../../base/scheduling/task-queue.js';
import type { Work } from '../../base/scheduling/work.js';
import { plansMatchOnSample, matchesDiffer, type RowPlan } from './row-plan.js';

export interface PlanRunner<Item, ItemKey extends Key> {
  request(plan: RowPlan<Item, ItemKey>): void;
  stop(): void;
}

export interface PlanListener<Item, ItemKey extends Key> {
  /** Returns the plan whose rows are currently shown. */
  shown(): RowPlan<Item, ItemKey> | undefined;
  /** Called when a new filter agreed with the filter of `shown` on the sample, but differs on another row. */
  onOutdated(shown: RowPlan<Item, ItemKey>): void;
  onDone(plan: RowPlan<Item, ItemKey>): void;
}

/**
 * Runs one plan at a time. A plan with a different sort or filter cancels the running one. A plan with new data, or one
 * that probably repeats the running plan, waits for it.
 */
export function createPlanRunner<Item, ItemKey extends Key>(
  listener: PlanListener<Item, ItemKey>,
): PlanRunner<Item, ItemKey> {
  function* run(plan: RowPlan<Item, ItemKey>): Work<void> {
    let comparedPlan: RowPlan<Item, ItemKey> | undefined;
    let compared = 0;
    for (const work = plan.order.run(); !work.next().done; yield) {
      const shown = listener.shown();
      if (shown !== comparedPlan) {
        comparedPlan = shown;
        compared = 0;
      }
      if (!shown || compared >= plan.progress.count) continue;
      const differs =
        shown.query.filter !== plan.query.filter &&
        plansMatchOnSample(shown, plan) &&
        matchesDiffer(shown, plan, compared);
      compared = differs ? Infinity : plan.progress.count;
      if (differs) listener.onOutdated(shown);
    }
  }

  const queue = new TaskQueue(run, listener.onDone);

  function request(plan: RowPlan<Item, ItemKey>): void {
    const { running } = queue;
    const waits =
      running?.sortSignature === plan.sortSignature &&
      (running.query.source !== plan.query.source || plansMatchOnSample(running, plan));
    if (!waits || plan.order.done) queue.stop();
    if (plan.order.done) return;
    const shown = listener.shown();
    // A new filter function starts at once, because the sample seldom includes the few rows that a search finds.
    const isLikelyRepeat = shown?.query.source === plan.query.source && plansMatchOnSample(shown, plan);
    queue.add(plan, isLikelyRepeat && shown.query.filter === plan.query.filter);
  }

  return { request, stop: queue.stop };
}
