import { batch, signal, untracked } from '@preact/signals-core';
import type { Issue, Messages } from '@rolltop/validation';
import { Language } from '../checks/language.js';
import { DEFAULT_DEBOUNCE } from '../checks/live-validation.js';
import { createNode } from './create-node.js';
import type { FieldDefinitions, GroupDefinition } from './definitions.js';
import { GroupNode } from './group-node.js';
import { type SaveHandler, Saver } from './saver.js';
import type { AutoSavable, ViewModelScope } from './scope.js';
import { expectInput } from './value-kinds.js';
import type { SaveResult, ViewModel, ViewModelEvent, ViewModelOptions } from './view-model.js';

const VIEW_MODEL_MODES = ['immediate', 'blur', 'submit'];

type ViewModelListener = (values: unknown) => void;

/** The outermost group, with the commands that concern the whole record. */
class RootNode extends GroupNode {
  readonly #saver: Saver;
  readonly #listeners = new Set<{ readonly event: ViewModelEvent; readonly listener: ViewModelListener }>();
  /** In continuous mode: the edited fields that will be saved once they are valid. */
  readonly #unsaved = new Set<AutoSavable>();

  constructor(fields: FieldDefinitions, options: ViewModelOptions) {
    const { mode = 'blur', debounce = DEFAULT_DEBOUNCE, now, rules, hiddenWhen, readOnlyWhen, derive } = options;
    if (!VIEW_MODEL_MODES.includes(mode)) {
      throw new RangeError(`Rolltop: mode "${mode}" must be one of ${VIEW_MODEL_MODES.join(', ')}.`);
    }
    const definition: GroupDefinition = { kind: 'group', fields, rules, hiddenWhen, readOnlyWhen, derive };
    expectInput(definition, '', options.values);
    const saving = signal(false);
    const onChange = options.continuous ? (edited?: AutoSavable) => this.#autoSaveEdits(edited) : undefined;
    const scope: ViewModelScope = {
      mode,
      debounce,
      now,
      saving,
      onChange,
      language: new Language(options),
      cancelCount: 0,
      nextKey: 0,
    };
    super(definition, { scope, name: '' }, options.values, createNode);
    this.#saver = new Saver(this, saving, () => this.#emit('save'));
    // Bound, so that an app can pass these methods as callbacks.
    this.save = this.save.bind(this);
    this.reset = this.reset.bind(this);
    this.load = this.load.bind(this);
    this.validate = this.validate.bind(this);
  }

  get values(): unknown {
    return this.value;
  }

  get locale(): string {
    return this.placement.scope.language.current.locale;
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
    // A save in progress cannot be undone, so the reset returns to the values that were sent.
    if (sent) {
      batch(() => {
        this.cancel();
        sent.restore();
      });
    } else {
      this.#resetFields();
    }
    this.#emit('reset');
  }

  override load(values?: unknown): void {
    expectInput(this.definition, '', values);
    batch(() => {
      this.#saver.abandon();
      this.cancel();
      super.load(values);
      this.#resetFields();
    });
    this.#emit('load');
  }

  override cancel(): void {
    this.placement.scope.cancelCount++;
    super.cancel();
  }

  setLocale(locale: string | undefined): void {
    this.placement.scope.language.set({ locale });
  }

  setMessages(messages: Messages | undefined): void {
    this.placement.scope.language.set({ messages });
  }

  on(event: ViewModelEvent, listener: ViewModelListener): () => void {
    const entry = { event, listener };
    this.#listeners.add(entry);
    return () => {
      this.#listeners.delete(entry);
    };
  }

  #resetFields(): void {
    batch(() => {
      this.#unsaved.clear();
      this.#saver.error.value = undefined;
      super.reset();
    });
  }

  #emit(event: ViewModelEvent): void {
    for (const entry of [...this.#listeners]) {
      if (entry.event === event) untracked(() => entry.listener(this.saved));
    }
  }

  /** In continuous mode: saves every edited field that is now valid, and keeps the others waiting. */
  #autoSaveEdits(edited?: AutoSavable): void {
    if (edited) this.#unsaved.add(edited);
    const results = batch(() =>
      Array.from(this.#unsaved, (node) => {
        const result = node.isRemoved ? 'unchanged' : node.autoSave();
        if (result !== 'blocked') this.#unsaved.delete(node);
        return result;
      }),
    );
    if (results.includes('saved')) this.#emit('save');
  }
}

/** Creates the state and commands of a form from its fields. A view model needs no UI and no disposal. */
export function createViewModel<Fields extends FieldDefinitions>(
  fields: Fields,
  options?: ViewModelOptions<NoInfer<Fields>>,
): ViewModel<Fields>;
export function createViewModel(fields: FieldDefinitions, options: ViewModelOptions = {}): object {
  return new RootNode(fields, options);
}
