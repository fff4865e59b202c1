import { batch, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { Issue, IssuePath } from '@rolltop/validation';
import {
  type CompiledRules,
  type Finding,
  isError,
  labelFromName,
  type LanguageSettings,
  translateLabel,
} from '@rolltop/validation/internal';
import type { CheckResult } from '../checks/checkable.js';
import { computedByContent, NONE } from '../checks/computed-by-content.js';
import { flushAllAsync, LiveValidation } from '../checks/live-validation.js';
import type { ModelInternals } from '../checks/model-internals.js';
import type { ValidationInput } from '../checks/validation-run.js';
import { compileFieldRules } from './compile-field-rules.js';
import type { FieldDefinition } from './definitions.js';
import { createFieldFlag, type FieldFlag } from './field-flag.js';
import { toFieldIssues } from './field-issues.js';
import type { SaveSnapshot } from './save-snapshot.js';
import type { AutoSavable, AutoSaveResult, ViewModelScope } from './scope.js';

/** A field's position in its view model, and the relations that its group sets for it. */
export interface FieldPlacement {
  readonly scope: ViewModelScope;
  readonly parent?: FieldParent;
  /** The field's name in its group. A row has the name of its list. */
  readonly name: string;
  /** How the field's rules read the values and labels of its siblings. */
  readonly siblings?: Pick<ValidationInput, 'fields' | 'labelOf'>;
  readonly hiddenWhen?: () => unknown;
  readonly readOnlyWhen?: () => unknown;
  readonly derive?: (layer: 'value' | 'saved') => unknown;
}

/** What a field needs from the group or list that contains it. */
export interface FieldParent extends FieldNode {
  keyOf(child: FieldNode): string | number;
  /** Tells this node and its ancestors that a descendant may show issues from now on. */
  expectIssuesInside(): void;
  /** What the rules of this node and its ancestors found about `child`. */
  findingsFor(child: FieldNode): readonly Finding[];
}

/**
 * The base of every kind of field: its position, rules and issues. Derived state is created on first read, so that
 * large forms mount fast.
 */
export abstract class FieldNode<Definition extends FieldDefinition = FieldDefinition>
  implements ModelInternals, AutoSavable
{
  readonly definition: Definition;
  readonly placement: FieldPlacement;
  readonly key: string;
  /** Whether an ancestor has rules, which may report issues about this field. */
  readonly hasOuterRules: boolean;
  protected readonly compiledRules: CompiledRules | undefined;
  /** Whether the findings of the rules are shown yet. The view model's `mode` decides when this is set. */
  protected readonly issuesRevealed = signal(false);
  protected readonly wasTouched = signal(false);
  readonly #serverFindings = signal<readonly Finding[]>(NONE);
  /** No rule can be pending before this is set, so rendering a field does not have to run its rules. */
  readonly #wasAsyncEnabled = signal(false);
  readonly #hidden: FieldFlag;
  readonly #readOnly: FieldFlag;
  #validation: LiveValidation | undefined;
  #shownIssues: ReadonlySignal<readonly Issue[]> | undefined;
  #allIssues: ReadonlySignal<readonly Issue[]> | undefined;

  abstract readonly value: unknown;
  abstract readonly saved: unknown;
  abstract readonly dirty: boolean;
  abstract readonly children: readonly FieldNode[];
  abstract setValue(value: unknown): void;
  /** Replaces the text, the value and the saved value. `undefined` stands for the initial value. */
  abstract load(value: unknown): void;
  abstract snapshot(): SaveSnapshot;
  abstract autoSave(): AutoSaveResult;
  /** Restores the saved value of this node only. The caller restores its children. */
  protected abstract restore(): void;

  constructor(definition: Definition, placement: FieldPlacement) {
    const { parent, scope } = placement;
    this.definition = definition;
    this.placement = placement;
    this.key = String(scope.nextKey++);
    this.compiledRules = compileFieldRules(definition);
    this.hasOuterRules = parent !== undefined && (parent.hasOuterRules || parent.compiledRules !== undefined);
    this.#hidden = createFieldFlag(definition.hidden, placement.hiddenWhen);
    this.#readOnly = createFieldFlag(definition.readOnly, placement.readOnlyWhen);
  }

  get kind(): Definition['kind'] {
    return this.definition.kind;
  }

  get data(): unknown {
    return this.definition.data;
  }

  get path(): IssuePath {
    const { parent } = this.placement;
    return parent ? [...parent.path, parent.keyOf(this)] : NONE;
  }

  get isRemoved(): boolean {
    return this.path.includes(-1);
  }

  get name(): string {
    const { parent } = this.placement;
    if (!parent) return '';
    return parent.placement.parent ? `${parent.name}.${parent.keyOf(this)}` : String(parent.keyOf(this));
  }

  /** The label before translation. */
  get labelKey(): string {
    const { parent, name } = this.placement;
    return (
      this.definition.label ??
      this.compiledRules?.label ??
      (parent?.kind === 'list' ? parent.labelKey : labelFromName(name))
    );
  }

  get label(): string {
    return translateLabel(this.labelKey, this.placement.scope.language.current);
  }

  get required(): boolean {
    return this.compiledRules?.required ?? false;
  }

  get hidden(): boolean {
    return this.#hidden.value || (this.placement.parent?.hidden ?? false);
  }

  get readOnly(): boolean {
    return this.#readOnly.value || this.placement.derive !== undefined || (this.placement.parent?.readOnly ?? false);
  }

  get saving(): boolean {
    return this.placement.scope.saving.value;
  }

  get touched(): boolean {
    return this.wasTouched.value;
  }

  get pending(): boolean {
    return this.#wasAsyncEnabled.value && this.validation.pending;
  }

  get valid(): boolean {
    return this.ownValid;
  }

  get issues(): readonly Issue[] {
    return this.ownIssues;
  }

  get allIssues(): readonly Issue[] {
    this.#allIssues ??= computedByContent(() => (this.hidden ? NONE : this.#toIssues(this.findings)));
    return this.#allIssues.value;
  }

  get ownIssues(): readonly Issue[] {
    if (!this.showsIssues && this.#serverFindings.value === NONE) return NONE;
    this.#shownIssues ??= computedByContent(() => {
      if (this.hidden) return NONE;
      return this.#toIssues(this.showsIssues ? this.findings : NONE);
    });
    return this.#shownIssues.value;
  }

  get showsIssues(): boolean {
    return this.issuesRevealed.value;
  }

  touch(): void {
    batch(() => {
      this.wasTouched.value = true;
      if (this.placement.scope.mode === 'submit') return;
      this.#revealIssues();
      this.enableAsync();
      if (this.compiledRules) void this.validation.flushAsync();
    });
  }

  async validate(): Promise<CheckResult> {
    return this.validateThen((completed) => ({ valid: completed && this.valid, issues: this.issues }));
  }

  /**
   * Shows all issues, waits for the async rules, and calls `next` before anything else can change a value. `completed`
   * is false if a reset, load or unmount interrupted the wait.
   */
  async validateThen<Result>(next: (completed: boolean) => Result): Promise<Awaited<Result>> {
    const { scope } = this.placement;
    const { cancelCount } = scope;
    const flushAsync = (): Promise<unknown> | undefined =>
      untracked(() =>
        batch(() => {
          const nodes = this.subtree();
          for (const node of nodes) node.#revealIssues();
          const withRules = [...this.#ancestors(), ...nodes].filter((node) => node.compiledRules);
          for (const node of withRules) node.#wasAsyncEnabled.value = true;
          return flushAllAsync(withRules.map((node) => node.validation));
        }),
      );
    this.forEachNode((node) => node.#validation?.retryIfFailed());
    for (let waiting = flushAsync(); waiting; waiting = flushAsync()) {
      await waiting;
      if (scope.cancelCount !== cancelCount) return await next(false);
    }
    return await untracked(() => next(true));
  }

  reset(): void {
    batch(() => {
      this.cancel();
      this.#resetSubtree();
    });
  }

  /** Lets the field's async rules run from now on. */
  enableAsync(): void {
    if (!this.compiledRules) return;
    this.#wasAsyncEnabled.value = true;
    this.validation.enableAsync();
  }

  cancel(): void {
    this.forEachNode((node) => node.#validation?.cancel());
  }

  inheritLanguage(settings: LanguageSettings): void {
    this.placement.scope.language.inherit(settings);
  }

  setServerFindings(findings: readonly Finding[]): void {
    if (findings.length > 0) this.placement.parent?.expectIssuesInside();
    this.#serverFindings.value = findings.length > 0 ? findings : NONE;
  }

  subtree(): FieldNode[] {
    return [this, ...this.children.flatMap((child) => child.subtree())];
  }

  /** Visits this node and all its descendants, in one batch and without subscribing to them. */
  forEachNode(visit: (node: FieldNode) => void): void {
    untracked(() => batch(() => this.subtree().forEach(visit)));
  }

  protected get validation(): LiveValidation {
    if (this.#validation) return this.#validation;
    const { scope } = this.placement;
    const getInput = (): ValidationInput | undefined => {
      if (!this.compiledRules || !this.canRunRules) return undefined;
      const { messages, kind } = this.definition;
      return {
        ...this.placement.siblings,
        step: this.compiledRules.step,
        value: this.value,
        messages,
        now: scope.now,
        isoDates: kind === 'date',
      };
    };
    const debounce = this.definition.debounce ?? scope.debounce;
    this.#validation = new LiveValidation(getInput, { debounce, onSettled: () => scope.onChange?.() });
    return this.#validation;
  }

  protected get canRunRules(): boolean {
    return !this.hidden;
  }

  /** What the rules of this field and its ancestors found, with paths relative to this field. */
  protected get ruleFindings(): readonly Finding[] {
    const own = this.compiledRules ? this.validation.currentRun.result.findings : NONE;
    const outer = this.hasOuterRules ? this.placement.parent!.findingsFor(this) : NONE;
    return outer.length > 0 ? [...own, ...outer] : own;
  }

  /** The findings that are about this field itself, and not about a descendant. */
  protected get findings(): readonly Finding[] {
    return this.ruleFindings;
  }

  protected get ownValid(): boolean {
    if (this.hidden) return true;
    if (this.compiledRules && this.validation.pending) return false;
    return !this.findings.some(isError) && !this.#serverFindings.value.some(isError);
  }

  /**
   * Whether continuous mode may save this field: it and the groups around it have no error or pending rule. Also
   * enables their async rules.
   */
  protected canAutoSave(): boolean {
    for (const node of [this, ...this.#ancestors()]) node.enableAsync();
    // An error of a list, such as too few rows, is no reason to hold back an edit inside a row.
    const allowsSave = (node: FieldNode): boolean =>
      node.kind === 'list' ? !node.compiledRules || !node.validation.pending : node.ownValid;
    return this.ownValid && this.#ancestors().every(allowsSave);
  }

  /** Runs `change` as an edit: clears the server's issues, then starts async rules and shows issues as `mode` says. */
  protected edit(change: () => void): void {
    const { mode, onChange } = this.placement.scope;
    untracked(() =>
      batch(() => {
        change();
        if (mode === 'immediate') this.#revealIssues();
        for (const node of [this, ...this.#ancestors()]) {
          node.#serverFindings.value = NONE;
          if (mode !== 'submit' || node.issuesRevealed.value) node.enableAsync();
        }
        onChange?.(this);
      }),
    );
  }

  #revealIssues(): void {
    this.placement.parent?.expectIssuesInside();
    this.issuesRevealed.value = true;
  }

  #resetSubtree(): void {
    this.restore();
    this.issuesRevealed.value = false;
    this.wasTouched.value = false;
    this.#serverFindings.value = NONE;
    for (const child of untracked(() => this.children)) child.#resetSubtree();
  }

  #ancestors(): FieldNode[] {
    const { parent } = this.placement;
    return parent ? [parent, ...parent.#ancestors()] : [];
  }

  #toIssues(ruleFindings: readonly Finding[]): readonly Issue[] {
    const findings = [...ruleFindings, ...this.#serverFindings.value];
    return findings.length === 0 ? NONE : toFieldIssues(findings, this, this.placement.scope.language.current);
  }
}
