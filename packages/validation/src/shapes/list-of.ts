import { compile } from '../chains/chain.js';
import { reportFault } from '../rules/rule.js';
import { type CompiledRules, createValidator } from '../validators/create-validator.js';
import type { CollectMode, RuleContext } from '../validators/rule-context.js';
import type { OutputOf, Rules, Validator } from '../validators/validator.js';
import { isEmpty } from '../validators/values.js';
import { runMembers } from './members.js';

export interface ListOfOptions {
  /** Rules for the list itself, such as `'required|max:10'`. They run first, so an oversized list is not walked. */
  readonly rules?: Rules;
  /** Whether to go on to the other items after one has an error. @defaultValue 'all' */
  readonly collect?: CollectMode;
}

/** Reports a value that is neither empty nor an array. */
function checkIsList(context: RuleContext): undefined {
  if (isEmpty(context.value) || Array.isArray(context.value)) return;
  reportFault(context, { code: 'type', variant: 'list', params: { expected: 'list' } });
}

/** Validates each item of a list. Like any rule it lets an empty value pass, unless `rules` has `required`. */
export function listOf<const Item extends Rules>(
  item: Item,
  { rules = [], collect = 'all' }: ListOfOptions = {},
): Validator<OutputOf<Item>[] | null | undefined> {
  const { step } = compile(item);
  const items: CompiledRules = {
    step(parent) {
      if (parent.value === '') parent.value = null;
      if (!Array.isArray(parent.value)) return undefined;
      const members = Array.from(parent.value, (value: unknown, index) => ({
        step,
        context: { ...parent, value, findings: [], path: [...parent.path, index] },
      }));
      return runMembers(parent, members, collect, () => members.map(({ context }) => context.value));
    },
  };
  return createValidator([{ step: checkIsList }, compile(rules), items]);
}
