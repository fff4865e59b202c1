import type { Key } from '../collection/items.js';
import { runInSlices, type Work } from '../scheduling/work.js';
import { lookAlike, matchesDiffer, type RowPlan } from './row-plan.js';

export interface PlanRunner<Item, ItemKey extends Key> {
  request(plan: RowPlan<Item, ItemKey>): void;
  stop(): void;
}

export interface PlanListener<Item, ItemKey extends Key> {
  /** The plan whose rows are on show. */
  shown(): RowPlan<Item, ItemKey> | undefined;
  /** A filter that looked like that of `shown` on the sample has met a row that it judges otherwise. */
  onOutdated(shown: RowPlan<Item, ItemKey>): void;
  onDone(plan: RowPlan<Item, ItemKey>): void;
}

/**
 * Works on one plan at a time, in slices. A different sort or filter supersedes the one under way. Fresh data or a
 * repeat waits its turn: restarting for each would never finish while they come faster than a pass.
 */
export function createPlanRunner<Item, ItemKey extends Key>(
  listener: PlanListener<Item, ItemKey>,
): PlanRunner<Item, ItemKey> {
  let running: RowPlan<Item, ItemKey> | undefined;
  let waiting: RowPlan<Item, ItemKey> | undefined;
  let abandon: (() => void) | undefined;

  function* run(plan: RowPlan<Item, ItemKey>): Work<void> {
    let against: RowPlan<Item, ItemKey> | undefined;
    let compared = 0;
    for (const work = plan.order.run(); !work.next().done; yield) {
      const shown = listener.shown();
      if (shown !== against) [against, compared] = [shown, 0];
      if (!shown || compared >= plan.progress.count) continue;
      const differs =
        shown.query.filter !== plan.query.filter && lookAlike(shown, plan) && matchesDiffer(shown, plan, compared);
      compared = differs ? Infinity : plan.progress.count;
      if (differs) listener.onOutdated(shown);
    }
  }

  function* drain(): Work<void> {
    while (running) {
      const plan = running;
      yield* run(plan);
      [running, waiting] = [waiting, undefined];
      listener.onDone(plan);
    }
  }

  function stop(): void {
    abandon?.();
    running = waiting = abandon = undefined;
  }

  function request(plan: RowPlan<Item, ItemKey>): void {
    const repeats =
      running?.levels === plan.levels && (running.query.source !== plan.query.source || lookAlike(running, plan));
    if (repeats && !plan.order.done) {
      waiting = plan;
      return;
    }
    stop();
    if (plan.order.done) return;
    running = plan;
    abandon = runInSlices(drain());
  }

  return { request, stop };
}
