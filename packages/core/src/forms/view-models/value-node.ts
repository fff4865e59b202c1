import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { type Finding, isSameValue } from '@rolltop/validation/internal';
import { type Choice, listChoices } from '../../base/converters/choice.js';
import { type ParseFailure, parseFailure } from '../../base/converters/converter.js';
import { failureFinding } from '../../base/converters/failure-finding.js';
import { computedByContent, NONE } from '../checks/computed-by-content.js';
import type { ValueDefinition } from './definitions.js';
import { FieldNode, type FieldPlacement } from './field-node.js';
import type { SaveSnapshot } from './save-snapshot.js';
import type { AutoSaveResult } from './scope.js';
import { formatInFull, roundAsShown } from './shown-number.js';
import { expectValue } from './value-kinds.js';

/** A field's current content. Only a typed entry has `text`, with the `locale` that the text was parsed in. */
interface ValueEntry {
  readonly value: unknown;
  readonly text?: string;
  readonly locale?: string;
  readonly failure?: ParseFailure;
  /** Whether the text has digits that the format has rounded off the value. */
  readonly isRounded?: boolean;
}

interface SavedValue {
  readonly value: unknown;
  /** The entry that was saved. Its value can differ from `value`, because rules such as `trim` change values. */
  readonly from?: ValueEntry;
}

/** A field that holds one value, with its text and its saved value. */
export class ValueNode extends FieldNode<ValueDefinition> {
  readonly #entered: Signal<ValueEntry>;
  readonly #saved: Signal<SavedValue>;
  #isUnreadable: ReadonlySignal<boolean> | undefined;
  #choices: ReadonlySignal<readonly Choice[]> | undefined;

  /** The entry in the current locale. When the locale changes, a value is reformatted and bad text is parsed again. */
  readonly #entry = computed((): ValueEntry => {
    const { derive, scope } = this.placement;
    if (derive) return { value: this.#derived('value') };
    const entry = this.#entered.value;
    if (entry.text === undefined || entry.locale === scope.language.current.locale) return entry;
    return entry.failure ? this.#parse(entry.text) : { value: entry.value };
  });

  readonly #value = computed(() => this.#entry.value.value);

  constructor(definition: ValueDefinition, placement: FieldPlacement, value: unknown) {
    super(definition, placement);
    const start = this.#initialEntry(value);
    this.#entered = signal(start);
    this.#saved = signal({ value: start.value, from: start });
  }

  get children(): readonly FieldNode[] {
    return NONE;
  }

  get value(): unknown {
    return this.#value.value;
  }

  get text(): string {
    const { text, value } = this.#entry.value;
    return text ?? formatInFull(this.definition, value, this.placement.scope.language.current);
  }

  get converter(): ValueDefinition['converter'] {
    return this.definition.converter;
  }

  get numberFormat(): ValueDefinition['numberFormat'] {
    return this.definition.numberFormat;
  }

  get saved(): unknown {
    return this.placement.derive ? this.#derived('saved') : this.#saved.value.value;
  }

  get dirty(): boolean {
    if (this.placement.derive || this.#saved.value.from === this.#entered.value) return false;
    return this.isUnreadable || !isSameValue(this.value, this.saved);
  }

  get isUnreadable(): boolean {
    this.#isUnreadable ??= computed(() => this.#entry.value.failure !== undefined);
    return this.#isUnreadable.value;
  }

  get choices(): readonly Choice[] {
    const { choices } = this.definition;
    if (!choices) return NONE;
    this.#choices ??= computedByContent(() => listChoices(choices, this.placement.scope.language.current));
    return this.#choices.value;
  }

  setText(text: string): void {
    this.#setEntry(untracked(() => this.#parse(text)));
  }

  setValue(value: unknown): void {
    this.#setEntry({ value: this.#checkType(value) });
  }

  override touch(): void {
    batch(() => {
      const { value, isRounded } = this.#entered.peek();
      if (isRounded) this.#entered.value = { value };
      super.touch();
    });
  }

  load(value: unknown): void {
    const entry = this.#initialEntry(value);
    batch(() => {
      this.#saved.value = { value: entry.value, from: entry };
      this.#entered.value = entry;
    });
  }

  snapshot(): SaveSnapshot {
    const entry = this.#entered.value;
    const value = this.#valueToSave;
    const isOutdated = (): boolean => this.#entered.peek() !== entry;
    const commit = (): void => {
      this.#saved.value = { value };
      if (isOutdated()) return;
      // Without this, an async "name is taken" rule would run on the name that was just saved.
      this.cancel();
      this.#entered.value = { value };
    };
    const restore = (): void => {
      this.#entered.value = entry;
    };
    return { node: this, value, isOutdated, restore, commit };
  }

  autoSave(): AutoSaveResult {
    if (this.isUnreadable || !this.canAutoSave()) return 'blocked';
    const value = this.#valueToSave;
    const changed = !isSameValue(value, this.saved);
    this.#saved.value = { value, from: this.#entered.value };
    return changed ? 'saved' : 'unchanged';
  }

  protected restore(): void {
    this.#entered.value = { value: this.#saved.peek().value };
  }

  protected override get canRunRules(): boolean {
    return !this.hidden && !this.isUnreadable;
  }

  protected override get findings(): readonly Finding[] {
    const failure = this.#entry.value.failure ?? (this.#isAmongChoices ? undefined : parseFailure('choice'));
    return failure ? [failureFinding(failure)] : this.ruleFindings;
  }

  /** Whether the value is among the choices. An empty list of choices may still be loading, so it allows any value. */
  get #isAmongChoices(): boolean {
    const { choices, value } = this;
    if (choices.length === 0 || value === null) return true;
    return [value].flat().every((chosen) => choices.some((choice) => choice.value === chosen));
  }

  /**
   * The value to save, as the rules cleaned it. A hidden field can be saved with unparsable text, and then keeps its
   * saved value.
   */
  get #valueToSave(): unknown {
    if (this.isUnreadable) return this.saved;
    return this.compiledRules && !this.hidden
      ? (this.validation.currentRun.result.value ?? this.definition.empty)
      : this.value;
  }

  #derived(layer: 'value' | 'saved'): unknown {
    const value = this.placement.derive?.(layer);
    const isNotFinite = typeof value === 'number' && !Number.isFinite(value);
    if (isNotFinite || value == null) return this.definition.empty;
    return untracked(() => roundAsShown(this.definition, value, this.placement.scope.language.current));
  }

  #parse(text: string): ValueEntry {
    const { converter, empty } = this.definition;
    const context = this.placement.scope.language.current;
    const result = converter.parse(text, context);
    const { locale } = context;
    if (!result.valid) return { text, locale, value: empty, failure: result };
    const value = roundAsShown(this.definition, result.value, context);
    return { text, locale, value, isRounded: value !== result.value };
  }

  #initialEntry(value: unknown): ValueEntry {
    return { value: this.#checkType(value === undefined || this.placement.derive ? this.definition.initial : value) };
  }

  #checkType(value: unknown): unknown {
    return expectValue(this.definition, this.placement.name, value);
  }

  #setEntry(entry: ValueEntry): void {
    if (this.placement.derive) {
      throw new TypeError(`Rolltop: "${this.name}" is derived. Set the fields that it comes from.`);
    }
    this.edit(() => {
      this.#entered.value = entry;
    });
  }
}
