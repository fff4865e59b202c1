import { batch, signal, untracked } from '@preact/signals-core';
import type { Issue, Messages } from '@rolltop/validation';
import { Language } from '../checks/language.js';
import { DEFAULT_DEBOUNCE } from '../checks/verdict.js';
import { createNode } from './create-node.js';
import type { FieldDefinitions, GroupDefinition } from './definitions.js';
import { GroupNode } from './group-node.js';
import { type SaveHandler, Saver } from './saver.js';
import type { Keepable, Scope } from './scope.js';
import { expectInput } from './value-kinds.js';
import type { SaveResult, ViewModel, ViewModelEvent, ViewModelOptions } from './view-model.js';

const MODES = ['immediate', 'blur', 'submit'];

type Listener = (values: unknown) => void;

/** The outermost group, with the commands that concern the whole record. */
class RootNode extends GroupNode {
  readonly #saver: Saver;
  readonly #listeners = new Set<{ readonly event: ViewModelEvent; readonly listener: Listener }>();
  /** In continuous mode: the edits that wait to become valid. */
  readonly #unsaved = new Set<Keepable>();

  constructor(fields: FieldDefinitions, options: ViewModelOptions) {
    const { mode = 'blur', debounce = DEFAULT_DEBOUNCE, now, rules, hiddenWhen, readOnlyWhen, derive } = options;
    if (!MODES.includes(mode)) throw new RangeError(`Rolltop: mode "${mode}" must be one of ${MODES.join(', ')}.`);
    const definition: GroupDefinition = { kind: 'group', fields, rules, hiddenWhen, readOnlyWhen, derive };
    expectInput(definition, '', options.values);
    const saving = signal(false);
    const onChange = options.continuous ? (edited?: Keepable) => this.#keepValid(edited) : undefined;
    const scope: Scope = {
      mode,
      debounce,
      now,
      saving,
      onChange,
      language: new Language(options),
      interruptions: 0,
      keys: 0,
    };
    super(definition, { scope, name: '' }, options.values, createNode);
    this.#saver = new Saver(this, saving, () => this.#emit('save'));
    // So that they can be handed on as callbacks.
    this.save = this.save.bind(this);
    this.reset = this.reset.bind(this);
    this.load = this.load.bind(this);
    this.validate = this.validate.bind(this);
  }

  get values(): unknown {
    return this.value;
  }

  get locale(): string {
    return this.place.scope.language.current.locale;
  }

  get saveError(): unknown {
    return this.#saver.error.value;
  }

  save(handler?: SaveHandler): Promise<SaveResult> {
    return this.#saver.save(handler);
  }

  setIssues(issues: readonly Issue[]): void {
    this.#saver.setIssues(issues);
  }

  override reset(): void {
    const { sent } = this.#saver;
    // What was sent cannot be called back, so that is what there is to go back to.
    if (sent) {
      batch(() => {
        this.cancel();
        sent.restore();
      });
    } else this.#startOver();
    this.#emit('reset');
  }

  override load(values?: unknown): void {
    expectInput(this.definition, '', values);
    batch(() => {
      this.#saver.abandon();
      this.cancel();
      super.load(values);
      this.#startOver();
    });
    this.#emit('load');
  }

  override cancel(): void {
    this.place.scope.interruptions++;
    super.cancel();
  }

  setLocale(locale: string | undefined): void {
    this.place.scope.language.set({ locale });
  }

  setMessages(messages: Messages | undefined): void {
    this.place.scope.language.set({ messages });
  }

  on(event: ViewModelEvent, listener: Listener): () => void {
    const entry = { event, listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  #startOver(): void {
    batch(() => {
      this.#unsaved.clear();
      this.#saver.error.value = undefined;
      super.reset();
    });
  }

  #emit(event: ViewModelEvent): void {
    for (const entry of [...this.#listeners]) if (entry.event === event) untracked(() => entry.listener(this.saved));
  }

  #keepValid(edited?: Keepable): void {
    if (edited) this.#unsaved.add(edited);
    const outcomes = batch(() =>
      Array.from(this.#unsaved, (node) => {
        const outcome = node.isRemoved ? 'unchanged' : node.keep();
        if (outcome !== 'blocked') this.#unsaved.delete(node);
        return outcome;
      }),
    );
    if (outcomes.includes('saved')) this.#emit('save');
  }
}

/** Makes the state and commands of a form from its fields. It needs no UI, and nothing to dispose of it. */
export function createViewModel<Fields extends FieldDefinitions>(
  fields: Fields,
  options?: ViewModelOptions<NoInfer<Fields>>,
): ViewModel<Fields>;
export function createViewModel(fields: FieldDefinitions, options: ViewModelOptions = {}): object {
  return new RootNode(fields, options);
}
