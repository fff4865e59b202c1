import { isError } from '../issues/issue.js';
import { type CollectMode, type RuleStep, type RuleContext, visitInOrder } from '../validators/rule-context.js';

/** A field of an object or an item of a list, with the rules for it. */
export interface MemberValidation {
  readonly step: RuleStep;
  readonly context: RuleContext;
}

/**
 * Validates the members in parallel, or one by one if the first error stops validation. Their findings reach `parent`
 * in the members' order, whichever finishes first, and `assemble` then builds the parent's cleaned value.
 */
export function runMembers(
  parent: RuleContext,
  members: readonly MemberValidation[],
  collect: CollectMode,
  assemble: () => unknown,
): Promise<void> | undefined {
  const visit = ({ step, context }: MemberValidation): Promise<void> | undefined => step(context);
  function mergeIntoParent(): undefined {
    for (const { context } of members) {
      for (const finding of context.findings) parent.findings.push(finding);
    }
    parent.value = assemble();
  }
  if ((parent.environment.collect ?? collect) === 'first') {
    return (
      visitInOrder(members, visit, ({ context }) => context.findings.some(isError))?.then(mergeIntoParent) ??
      mergeIntoParent()
    );
  }
  const waiting: Promise<void>[] = [];
  for (const member of members) {
    const promise = visit(member);
    // If a later member throws, nothing awaits this one, and its rejection must not go unhandled.
    promise?.catch(() => {});
    if (promise) waiting.push(promise);
  }
  return waiting.length > 0 ? Promise.all(waiting).then(mergeIntoParent) : mergeIntoParent();
}
