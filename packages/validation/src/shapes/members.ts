import { isError } from '../issues/issue.js';
import { type Collect, inTurn, type Run, type Step } from '../validators/run.js';

/** A field of an object or an item of a list, with the rules for it. */
export interface Member {
  readonly step: Step;
  readonly run: Run;
}

/** Runs the members, side by side unless the first error ends it, and reports in their order whichever ends first. */
export function runMembers(
  parent: Run,
  members: readonly Member[],
  collect: Collect,
  assemble: () => unknown,
): Promise<void> | undefined {
  const visit = ({ step, run }: Member): Promise<void> | undefined => step(run);
  function conclude(): undefined {
    for (const { run } of members) for (const finding of run.findings) parent.findings.push(finding);
    parent.value = assemble();
  }
  if ((parent.surroundings.collect ?? collect) === 'first') {
    return inTurn(members, visit, ({ run }) => run.findings.some(isError))?.then(conclude) ?? conclude();
  }
  const waiting: Promise<void>[] = [];
  for (const member of members) {
    const promise = visit(member);
    // If a later member throws, nothing awaits this one, and its rejection must not go unhandled.
    promise?.catch(() => {});
    if (promise) waiting.push(promise);
  }
  return waiting.length > 0 ? Promise.all(waiting).then(conclude) : conclude();
}
