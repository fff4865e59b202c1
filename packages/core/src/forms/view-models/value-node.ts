import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { type Finding, isSameValue } from '@rolltop/validation/internal';
import { type Choice, listChoices } from '../../base/converters/choice.js';
import { type ParseFailure, refused } from '../../base/converters/converter.js';
import { failureFinding } from '../../base/converters/failure-finding.js';
import { NONE, stable } from '../checks/stable.js';
import type { ValueDefinition } from './definitions.js';
import { FieldNode, type Place } from './field-node.js';
import type { Keepable } from './scope.js';
import { formatInFull, roundAsShown } from './shown-number.js';
import type { Snapshot } from './snapshot.js';
import { expectValue } from './value-kinds.js';

/** What a field holds now. Only an entry that was typed has a text, with the locale that it was read in. */
interface Entry {
  readonly value: unknown;
  readonly text?: string;
  readonly locale?: string;
  readonly failure?: ParseFailure;
  /** Whether the text has digits that the format has rounded off the value. */
  readonly isRounded?: boolean;
}

interface Saved {
  readonly value: unknown;
  /** The entry that it was made from, which rules such as `trim` may have left different. */
  readonly from?: Entry;
}

export class ValueNode extends FieldNode<ValueDefinition> {
  readonly #entered: Signal<Entry>;
  readonly #saved: Signal<Saved>;
  #isUnreadable: ReadonlySignal<boolean> | undefined;
  #choices: ReadonlySignal<readonly Choice[]> | undefined;

  /** After a change of locale a value is written anew, and text that could not be read gets another try. */
  readonly #entry = computed((): Entry => {
    const { derive, scope } = this.place;
    if (derive) return { value: this.#derived('value') };
    const entry = this.#entered.value;
    if (entry.text === undefined || entry.locale === scope.language.current.locale) return entry;
    return entry.failure ? this.#read(entry.text) : { value: entry.value };
  });

  readonly #value = computed(() => this.#entry.value.value);

  constructor(definition: ValueDefinition, place: Place, value: unknown) {
    super(definition, place);
    const start = this.#startWith(value);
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
    return text ?? formatInFull(this.definition, value, this.place.scope.language.current);
  }

  get converter(): ValueDefinition['converter'] {
    return this.definition.converter;
  }

  get numberFormat(): ValueDefinition['numberFormat'] {
    return this.definition.numberFormat;
  }

  get saved(): unknown {
    return this.place.derive ? this.#derived('saved') : this.#saved.value.value;
  }

  get dirty(): boolean {
    if (this.place.derive || this.#saved.value.from === this.#entered.value) return false;
    return this.isUnreadable || !isSameValue(this.value, this.saved);
  }

  get isUnreadable(): boolean {
    return (this.#isUnreadable ??= computed(() => this.#entry.value.failure !== undefined)).value;
  }

  get choices(): readonly Choice[] {
    const { choices } = this.definition;
    if (!choices) return NONE;
    return (this.#choices ??= stable(() => listChoices(choices, this.place.scope.language.current))).value;
  }

  setText(text: string): void {
    this.#enter(untracked(() => this.#read(text)));
  }

  setValue(value: unknown): void {
    this.#enter({ value: this.#accept(value) });
  }

  override touch(): void {
    batch(() => {
      const { value, isRounded } = this.#entered.peek();
      if (isRounded) this.#entered.value = { value };
      super.touch();
    });
  }

  load(value: unknown): void {
    const entry = this.#startWith(value);
    batch(() => {
      this.#saved.value = { value: entry.value, from: entry };
      this.#entered.value = entry;
    });
  }

  snapshot(): Snapshot {
    const entry = this.#entered.value;
    const value = this.#cleaned;
    const isOutdated = (): boolean => this.#entered.peek() !== entry;
    const commit = (): void => {
      this.#saved.value = { value };
      if (isOutdated()) return;
      // Or else a "name is taken" rule would be asked about the name that was just saved.
      this.cancel();
      this.#entered.value = { value };
    };
    const restore = (): void => void (this.#entered.value = entry);
    return { node: this, value, isOutdated, restore, commit };
  }

  keep(): ReturnType<Keepable['keep']> {
    if (this.isUnreadable || !this.mayKeep()) return 'blocked';
    const value = this.#cleaned;
    const changed = !isSameValue(value, this.saved);
    this.#saved.value = { value, from: this.#entered.value };
    return changed ? 'saved' : 'unchanged';
  }

  protected restore(): void {
    this.#entered.value = { value: this.#saved.peek().value };
  }

  protected override get isCheckable(): boolean {
    return !this.hidden && !this.isUnreadable;
  }

  protected override get findings(): readonly Finding[] {
    const failure = this.#entry.value.failure ?? (this.#isOffered ? undefined : refused('choice'));
    return failure ? [failureFinding(failure)] : this.raised;
  }

  /** With no choices at all they may still be loading, so any value stands. */
  get #isOffered(): boolean {
    const { choices, value } = this;
    if (choices.length === 0 || value === null) return true;
    return [value].flat().every((chosen) => choices.some((choice) => choice.value === chosen));
  }

  /** The value to save. Only a hidden field gets here unreadable, and it must not wipe out what was saved. */
  get #cleaned(): unknown {
    if (this.isUnreadable) return this.saved;
    return this.plan && !this.hidden ? (this.verdict.trial.outcome.value ?? this.definition.empty) : this.value;
  }

  #derived(layer: 'value' | 'saved'): unknown {
    const value = this.place.derive?.(layer);
    const isVoid = typeof value === 'number' && !Number.isFinite(value);
    if (isVoid || value == null) return this.definition.empty;
    return untracked(() => roundAsShown(this.definition, value, this.place.scope.language.current));
  }

  #read(text: string): Entry {
    const { converter, empty } = this.definition;
    const context = this.place.scope.language.current;
    const result = converter.parse(text, context);
    const { locale } = context;
    if (!result.valid) return { text, locale, value: empty, failure: result };
    const value = roundAsShown(this.definition, result.value, context);
    return { text, locale, value, isRounded: value !== result.value };
  }

  #startWith(value: unknown): Entry {
    return { value: this.#accept(value === undefined || this.place.derive ? this.definition.initial : value) };
  }

  #accept(value: unknown): unknown {
    return expectValue(this.definition, this.place.name, value);
  }

  #enter(entry: Entry): void {
    if (this.place.derive) {
      throw new TypeError(`Rolltop: "${this.name}" is derived. Set the fields that it comes from.`);
    }
    this.edit(() => (this.#entered.value = entry));
  }
}
