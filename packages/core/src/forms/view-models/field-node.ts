import { batch, computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { Issue, IssuePath } from '@rolltop/validation';
import {
  compile,
  type Finding,
  isError,
  labelFromName,
  type Plan,
  toIssue,
  type Wording,
  wordLabel,
} from '@rolltop/validation/internal';
import type { CheckResult } from '../checks/checkable.js';
import type { Hosted } from '../checks/hosted.js';
import { NONE, stable } from '../checks/stable.js';
import type { Subject } from '../checks/trial.js';
import { hurryAll, Verdict } from '../checks/verdict.js';
import type { FieldDefinition } from './definitions.js';
import { setOwner } from './issue-place.js';
import type { Keepable, Scope } from './scope.js';
import type { Snapshot } from './snapshot.js';

/** Where a field sits, and what its group decides about it. */
export interface Place {
  readonly scope: Scope;
  readonly parent?: Parent;
  /** Its name in its group. A row has the name of its list. */
  readonly name: string;
  readonly siblings?: Pick<Subject, 'fields' | 'labelOf'>;
  readonly hiddenWhen?: () => unknown;
  readonly readOnlyWhen?: () => unknown;
  readonly derive?: (layer: 'value' | 'saved') => unknown;
}

export interface Parent extends FieldNode {
  keyOf(child: FieldNode): string | number;
  /** Tells it, and the fields around it, that a field inside may show issues from now on. */
  expectIssuesInside(): void;
  /** What the rules of this and outer fields found about `child`. */
  findingsFor(child: FieldNode): readonly Finding[];
}

const plans = new WeakMap<FieldDefinition, Plan>();

/** The rows of a list share their definitions, whose rule strings are then parsed once. */
function planFor(definition: FieldDefinition): Plan | undefined {
  if (definition.rules === undefined) return undefined;
  const plan = plans.get(definition) ?? compile(definition.rules);
  plans.set(definition, plan);
  return plan;
}

function condition(own: boolean | (() => boolean) = false, related?: () => unknown): { readonly value: boolean } {
  if (typeof own === 'boolean' && !related) return { value: own };
  return computed(() => Boolean((typeof own === 'function' ? own() : own) || related?.()));
}

/** What fields of all kinds share: a place, rules, and issues. Derived state is made on first read, to mount fast. */
export abstract class FieldNode<Definition extends FieldDefinition = FieldDefinition> implements Hosted, Keepable {
  readonly definition: Definition;
  readonly place: Place;
  readonly key: string;
  /** Whether the rules of an outer field may find something about this one. */
  readonly hasOuterRules: boolean;
  protected readonly plan: Plan | undefined;
  protected readonly revealed = signal(false);
  protected readonly left = signal(false);
  readonly #fromServer = signal<readonly Finding[]>(NONE);
  /** Nothing is pending before this is set, so showing a field takes no verdict. */
  readonly #wasArmed = signal(false);
  readonly #hidden: { readonly value: boolean };
  readonly #readOnly: { readonly value: boolean };
  #verdict: Verdict | undefined;
  #shown: ReadonlySignal<readonly Issue[]> | undefined;
  #all: ReadonlySignal<readonly Issue[]> | undefined;

  abstract readonly value: unknown;
  abstract readonly saved: unknown;
  abstract readonly dirty: boolean;
  abstract readonly children: readonly FieldNode[];
  abstract setValue(value: unknown): void;
  /** Replaces all layers. `undefined` stands for the initial value. */
  abstract load(value: unknown): void;
  abstract snapshot(): Snapshot;
  abstract keep(): ReturnType<Keepable['keep']>;
  /** Puts back the saved value of this field, leaving those inside it to their own turn. */
  protected abstract restore(): void;

  constructor(definition: Definition, place: Place) {
    const { parent, scope } = place;
    this.definition = definition;
    this.place = place;
    this.key = String(scope.keys++);
    this.plan = planFor(definition);
    this.hasOuterRules = parent !== undefined && (parent.hasOuterRules || parent.plan !== undefined);
    this.#hidden = condition(definition.hidden, place.hiddenWhen);
    this.#readOnly = condition(definition.readOnly, place.readOnlyWhen);
  }

  get kind(): Definition['kind'] {
    return this.definition.kind;
  }

  get data(): unknown {
    return this.definition.data;
  }

  get path(): IssuePath {
    const { parent } = this.place;
    return parent ? [...parent.path, parent.keyOf(this)] : NONE;
  }

  get isRemoved(): boolean {
    return this.path.includes(-1);
  }

  get name(): string {
    const { parent } = this.place;
    if (!parent) return '';
    return parent.place.parent ? `${parent.name}.${parent.keyOf(this)}` : String(parent.keyOf(this));
  }

  /** The label before translation. */
  get labelKey(): string {
    const { parent, name } = this.place;
    return (
      this.definition.label ?? this.plan?.label ?? (parent?.kind === 'list' ? parent.labelKey : labelFromName(name))
    );
  }

  get label(): string {
    return wordLabel(this.labelKey, this.place.scope.language.current);
  }

  get required(): boolean {
    return this.plan?.required ?? false;
  }

  get hidden(): boolean {
    return this.#hidden.value || (this.place.parent?.hidden ?? false);
  }

  get readOnly(): boolean {
    return this.#readOnly.value || this.place.derive !== undefined || (this.place.parent?.readOnly ?? false);
  }

  get saving(): boolean {
    return this.place.scope.saving.value;
  }

  get touched(): boolean {
    return this.left.value;
  }

  get pending(): boolean {
    return this.#wasArmed.value && this.verdict.pending;
  }

  get valid(): boolean {
    return this.ownValid;
  }

  get issues(): readonly Issue[] {
    return this.ownIssues;
  }

  get allIssues(): readonly Issue[] {
    return (this.#all ??= stable(() => this.#word(true))).value;
  }

  get ownIssues(): readonly Issue[] {
    if (!this.showsIssues && this.#fromServer.value === NONE) return NONE;
    return (this.#shown ??= stable(() => this.#word(this.showsIssues))).value;
  }

  get showsIssues(): boolean {
    return this.revealed.value;
  }

  touch(): void {
    batch(() => {
      this.left.value = true;
      if (this.place.scope.mode === 'submit') return;
      this.#reveal();
      this.arm();
      if (this.plan) void this.verdict.hurry();
    });
  }

  async validate(): Promise<CheckResult> {
    return this.whenChecked((completed) => ({ valid: completed && this.valid, issues: this.issues }));
  }

  /** Shows all issues, waits for the async rules, and calls `next` before anything else can change a value. */
  async whenChecked<Result>(next: (completed: boolean) => Result): Promise<Awaited<Result>> {
    const { scope } = this.place;
    const { interruptions } = scope;
    const hurry = (): Promise<unknown> | undefined =>
      untracked(() =>
        batch(() => {
          const nodes = this.subtree();
          for (const node of nodes) node.#reveal();
          const checked = [...this.#ancestors(), ...nodes].filter((node) => node.plan);
          for (const node of checked) node.#wasArmed.value = true;
          return hurryAll(checked.map((node) => node.verdict));
        }),
      );
    this.forAll((node) => node.#verdict?.retryIfFailed());
    for (let waiting = hurry(); waiting; waiting = hurry()) {
      await waiting;
      if (scope.interruptions !== interruptions) return await next(false);
    }
    return await untracked(() => next(true));
  }

  reset(): void {
    batch(() => {
      this.cancel();
      this.#startOver();
    });
  }

  /** Lets its async rules run. */
  arm(): void {
    if (!this.plan) return;
    this.#wasArmed.value = true;
    this.verdict.arm();
  }

  cancel(): void {
    this.forAll((node) => node.#verdict?.cancel());
  }

  follow(wording: Wording): void {
    this.place.scope.language.follow(wording);
  }

  setServerFindings(findings: readonly Finding[]): void {
    if (findings.length > 0) this.place.parent?.expectIssuesInside();
    this.#fromServer.value = findings.length > 0 ? findings : NONE;
  }

  subtree(): FieldNode[] {
    return [this, ...this.children.flatMap((child) => child.subtree())];
  }

  forAll(visit: (node: FieldNode) => void): void {
    untracked(() => batch(() => this.subtree().forEach(visit)));
  }

  protected get verdict(): Verdict {
    if (this.#verdict) return this.#verdict;
    const { scope } = this.place;
    const describe = (): Subject | undefined => {
      if (!this.plan || !this.isCheckable) return undefined;
      const { messages, kind } = this.definition;
      return {
        ...this.place.siblings,
        step: this.plan.step,
        value: this.value,
        messages,
        now: scope.now,
        isoDates: kind === 'date',
      };
    };
    const debounce = this.definition.debounce ?? scope.debounce;
    return (this.#verdict = new Verdict(describe, { debounce, onSettled: () => scope.onChange?.() }));
  }

  protected get isCheckable(): boolean {
    return !this.hidden;
  }

  /** What its own rules and those of outer fields found, with paths that start here. */
  protected get raised(): readonly Finding[] {
    const own = this.plan ? this.verdict.trial.outcome.findings : NONE;
    const outer = this.hasOuterRules ? this.place.parent!.findingsFor(this) : NONE;
    return outer.length > 0 ? [...own, ...outer] : own;
  }

  /** The findings that no field inside this one takes. */
  protected get findings(): readonly Finding[] {
    return this.raised;
  }

  protected get ownValid(): boolean {
    if (this.hidden) return true;
    if (this.plan && this.verdict.pending) return false;
    return !this.findings.some(isError) && !this.#fromServer.value.some(isError);
  }

  /** Whether nothing about this field or the groups around it stands against saving it alone. */
  protected mayKeep(): boolean {
    for (const node of [this, ...this.#ancestors()]) node.arm();
    // An error of a list, such as too few rows, is no reason to hold back an edit inside a row.
    const allows = (node: FieldNode): boolean =>
      node.kind === 'list' ? !node.plan || !node.verdict.pending : node.ownValid;
    return this.ownValid && this.#ancestors().every(allows);
  }

  /** Runs `change` as an edit: the server's issues go, async rules start, and the mode decides what shows. */
  protected edit(change: () => void): void {
    const { mode, onChange } = this.place.scope;
    untracked(() =>
      batch(() => {
        change();
        if (mode === 'immediate') this.#reveal();
        for (const node of [this, ...this.#ancestors()]) {
          node.#fromServer.value = NONE;
          if (mode !== 'submit' || node.revealed.value) node.arm();
        }
        onChange?.(this);
      }),
    );
  }

  #reveal(): void {
    this.place.parent?.expectIssuesInside();
    this.revealed.value = true;
  }

  #startOver(): void {
    this.restore();
    this.revealed.value = this.left.value = false;
    this.#fromServer.value = NONE;
    for (const child of untracked(() => this.children)) child.#startOver();
  }

  #ancestors(): FieldNode[] {
    const { parent } = this.place;
    return parent ? [parent, ...parent.#ancestors()] : [];
  }

  #word(withRules: boolean): readonly Issue[] {
    const findings = this.hidden ? NONE : [...(withRules ? this.findings : NONE), ...this.#fromServer.value];
    if (findings.length === 0) return NONE;
    const { label, messages } = this.definition;
    return findings.map((finding) => {
      const placed = {
        ...finding,
        path: [...this.path, ...finding.path],
        label: (finding.path.length === 0 ? label : undefined) ?? finding.label ?? this.labelKey,
        messages: { ...finding.messages, ...messages },
      };
      return setOwner(toIssue(placed, this.place.scope.language.current), this);
    });
  }
}
