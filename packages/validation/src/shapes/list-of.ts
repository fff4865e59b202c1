import { compile } from '../chains/chain.js';
import { reportFault } from '../rules/rule.js';
import { createValidator, type Plan } from '../validators/create-validator.js';
import type { Collect, Run } from '../validators/run.js';
import type { OutputOf, Rules, Validator } from '../validators/validator.js';
import { isEmpty } from '../validators/values.js';
import { runMembers } from './members.js';

export interface ListOfOptions {
  /** Rules for the list itself, such as `'required|max:10'`. They run first, so an oversized list is not walked. */
  readonly rules?: Rules;
  /** Whether to go on to the other items after one has an error. @defaultValue 'all' */
  readonly collect?: Collect;
}

function isList(run: Run): undefined {
  if (isEmpty(run.value) || Array.isArray(run.value)) return;
  reportFault(run, { code: 'type', variant: 'list', params: { expected: 'list' } });
}

/** Validates each item of a list. Like any rule it lets an empty value pass, unless `rules` has `required`. */
export function listOf<const Item extends Rules>(
  item: Item,
  { rules = [], collect = 'all' }: ListOfOptions = {},
): Validator<OutputOf<Item>[] | null | undefined> {
  const { step } = compile(item);
  const items: Plan = {
    step(parent) {
      if (parent.value === '') parent.value = null;
      if (!Array.isArray(parent.value)) return undefined;
      const members = Array.from(parent.value, (value: unknown, index) => ({
        step,
        run: { ...parent, value, findings: [], path: [...parent.path, index] },
      }));
      return runMembers(parent, members, collect, () => members.map(({ run }) => run.value));
    },
  };
  return createValidator([{ step: isList }, compile(rules), items]);
}
