import { batch, computed, signal, untracked } from '@preact/signals-core';
import type { Issue } from '@rolltop/validation';
import type { Wording } from '@rolltop/validation/internal';
import type { Check } from './check.js';
import { type Checkable, type CheckResult, IssueReport } from './checkable.js';
import { type Hosted, hosted } from './hosted.js';
import { stable } from './stable.js';

type Member = Check | CheckGroup;

export interface CheckGroupOptions {
  /** Finds the group inside another. */
  readonly name?: string;
  /** The checks and groups that it starts with. */
  readonly members?: readonly Member[];
}

/** Checks and groups that are validated and reported as one. */
export interface CheckGroup extends Checkable {
  readonly members: readonly Member[];
  /** Adds a member, and returns the function that removes it. */
  add(member: Member): () => void;
  remove(member: Member): void;
  /** The first check or group of that name, at any depth. */
  find(name: string): Member | undefined;
}

function descendants(member: Member): Member[] {
  return 'members' in member ? member.members.flatMap((child) => [child, ...descendants(child)]) : [];
}

class Group extends IssueReport implements CheckGroup, Hosted {
  readonly name: string | undefined;
  readonly #members = signal<readonly Member[]>([]);
  #wording: Wording | undefined;
  /** A check that is in two of the groups counts once. */
  readonly #checks = computed(() => [...new Set(descendants(this))].filter((member) => !('members' in member)));
  readonly #issues = stable(() => this.#checks.value.flatMap((check) => check.issues));

  constructor({ name, members = [] }: CheckGroupOptions) {
    super();
    this.name = name;
    this.#members.value = [...new Set(members)];
  }

  get members(): readonly Member[] {
    return this.#members.value;
  }

  get issues(): readonly Issue[] {
    return this.#issues.value;
  }

  get pending(): boolean {
    return this.#checks.value.some((check) => check.pending);
  }

  add(member: Member): () => void {
    if (member === this || untracked(() => descendants(member)).includes(this)) {
      throw new RangeError(`Rolltop: the check group "${this.name ?? ''}" cannot contain itself.`);
    }
    if (this.#wording) hosted(member).follow(this.#wording);
    this.#members.value = [...new Set([...this.#members.peek(), member])];
    return () => this.remove(member);
  }

  remove(member: Member): void {
    this.#members.value = this.#members.peek().filter((other) => other !== member);
  }

  find(name: string): Member | undefined {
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

  follow(wording: Wording): void {
    this.#wording = wording;
    for (const member of this.#members.peek()) hosted(member).follow(wording);
  }

  cancel(): void {
    for (const check of this.#checks.peek()) hosted(check).cancel();
  }
}

/** Makes a group of checks. Groups nest, and members come and go at any time. */
export function createCheckGroup(options: CheckGroupOptions = {}): CheckGroup {
  return new Group(options);
}
