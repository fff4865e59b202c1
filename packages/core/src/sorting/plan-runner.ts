import type { Key } from '../collection/items.js';
import { runInSlices, type Work } from '../scheduling/work.js';
import { lookAlike, type RowPlan } from './row-plan.js';

export interface PlanRunner<Item, ItemKey extends Key> {
  request(plan: RowPlan<Item, ItemKey>): void;
  stop(): void;
}

/**
 * Works on one plan at a time, in slices. A different sort or filter supersedes the one under way. Fresh data or a
 * repeat waits its turn: restarting for each would never finish while they come faster than a pass.
 */
export function createPlanRunner<Item, ItemKey extends Key>(
  onDone: (plan: RowPlan<Item, ItemKey>) => void,
): PlanRunner<Item, ItemKey> {
  let running: RowPlan<Item, ItemKey> | undefined;
  let waiting: RowPlan<Item, ItemKey> | undefined;
  let abandon: (() => void) | undefined;

  function* drain(): Work<void> {
    while (running) {
      const plan = running;
      yield* plan.order.run();
      [running, waiting] = [waiting, undefined];
      onDone(plan);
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
