import { batch, computed, signal, untracked } from '@preact/signals-core';
import type { Issue } from '@rolltop/validation';
import type { LanguageSettings } from '@rolltop/validation/internal';
import type { Check } from './check.js';
import { type Checkable, CheckableBase, type CheckResult } from './checkable.js';
import { computedByContent } from './computed-by-content.js';
import { internalsOf, type ModelInternals } from './model-internals.js';

/** What a check group can contain: a check or another group. */
export type CheckGroupMember = Check | CheckGroup;

export interface CheckGroupOptions {
  /** The name by which an outer group's `find` returns this group. */
  readonly name?: string;
  /** The checks and groups that the group starts with. */
  readonly members?: readonly CheckGroupMember[];
}

/** Checks and groups that are validated and reported as one. */
export interface CheckGroup extends Checkable {
  readonly members: readonly CheckGroupMember[];
  /** Adds a member, and returns the function that removes it. */
  add(member: CheckGroupMember): () => void;
  remove(member: CheckGroupMember): void;
  /** The first check or group with this name, at any depth. */
  find(name: string): CheckGroupMember | undefined;
}

function descendants(member: CheckGroupMember): CheckGroupMember[] {
  return 'members' in member ? member.members.flatMap((child) => [child, ...descendants(child)]) : [];
}

class CompositeCheck extends CheckableBase implements CheckGroup, ModelInternals {
  readonly name: string | undefined;
  readonly #members = signal<readonly CheckGroupMember[]>([]);
  #inheritedLanguage: LanguageSettings | undefined;
  /** Every check at any depth. A check that belongs to two nested groups is listed once. */
  readonly #checks = computed(() => [...new Set(descendants(this))].filter((member) => !('members' in member)));
  readonly #issues = computedByContent(() => this.#checks.value.flatMap((check) => check.issues));

  constructor({ name, members = [] }: CheckGroupOptions) {
    super();
    this.name = name;
    this.#members.value = [...new Set(members)];
  }

  get members(): readonly CheckGroupMember[] {
    return this.#members.value;
  }

  get issues(): readonly Issue[] {
    return this.#issues.value;
  }

  get pending(): boolean {
    return this.#checks.value.some((check) => check.pending);
  }

  add(member: CheckGroupMember): () => void {
    if (member === this || untracked(() => descendants(member)).includes(this)) {
      throw new RangeError(`Rolltop: the check group "${this.name ?? ''}" cannot contain itself.`);
    }
    if (this.#inheritedLanguage) internalsOf(member).inheritLanguage(this.#inheritedLanguage);
    this.#members.value = [...new Set([...this.#members.peek(), member])];
    return () => this.remove(member);
  }

  remove(member: CheckGroupMember): void {
    this.#members.value = this.#members.peek().filter((other) => other !== member);
  }

  find(name: string): CheckGroupMember | undefined {
    return descendants(this).find((member) => member.name === name);
  }

  readonly validate = async (): Promise<CheckResult> => {
    const checks = this.#checks.peek();
    const results = await Promise.all(batch(() => checks.map((check) => check.validate())));
    const remaining = new Set(this.#checks.peek());
    const passed = results.every(({ valid }, index) => valid || !remaining.has(checks[index]!));
    return { valid: passed && !this.hasErrors, issues: this.issues };
  };

  readonly clear = (): void => {
    batch(() => this.#checks.peek().forEach((check) => check.clear()));
  };

  inheritLanguage(settings: LanguageSettings): void {
    this.#inheritedLanguage = settings;
    for (const member of this.#members.peek()) internalsOf(member).inheritLanguage(settings);
  }

  cancel(): void {
    for (const check of this.#checks.peek()) internalsOf(check).cancel();
  }
}

/** Creates a group of checks. Groups can be nested, and members can be added or removed at any time. */
export function createCheckGroup(options: CheckGroupOptions = {}): CheckGroup {
  return new CompositeCheck(options);
}
