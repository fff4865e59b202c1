import { batch, computed, type Signal, untracked } from '@preact/signals-core';
import { nearestName, readField } from '@rolltop/validation/internal';
import { bind } from './bind.js';
import type { GroupDefinition } from './definitions.js';
import type { FieldNode, FieldPlacement } from './field-node.js';
import { type CreateNode, ParentNode } from './parent-node.js';
import type { SaveSnapshot } from './save-snapshot.js';
import type { AutoSaveResult } from './scope.js';
import { expectInput } from './value-kinds.js';

type RelationName = 'hiddenWhen' | 'readOnlyWhen' | 'derive';

/** Reads one member of a record that `expectInput` has checked. A `null` record gives `null` for every member. */
const memberOf = (record: unknown, name: string): unknown => (record ? readField(record, name) : record);

export class GroupNode extends ParentNode<GroupDefinition> {
  readonly children: readonly FieldNode[];
  readonly #byName = new Map<string, FieldNode>();
  readonly #value = computed(() => this.#collect((child) => child.value));
  readonly #saved = computed(() => this.#collect((child) => child.saved));
  #fields: Readonly<Record<string, FieldNode>> | undefined;

  constructor(definition: GroupDefinition, placement: FieldPlacement, value: unknown, createNode: CreateNode) {
    super(definition, placement);
    const siblings: FieldPlacement['siblings'] = {
      fields: (track) => this.#lazyValues((child) => track(() => child.value)),
      labelOf: (name) => this.child(name)?.labelKey,
    };
    for (const [name, child] of Object.entries(definition.fields)) {
      if (!child?.kind) {
        throw new TypeError(`Rolltop: "${name}" is not a field. Make it with field.text() or the like.`);
      }
      const childPlacement: FieldPlacement = {
        name,
        siblings,
        parent: this,
        scope: placement.scope,
        hiddenWhen: this.#bindRelation('hiddenWhen', name),
        readOnlyWhen: this.#bindRelation('readOnlyWhen', name),
        derive: this.#bindRelation('derive', name),
      };
      this.#byName.set(name, createNode(child, childPlacement, memberOf(value, name)));
    }
    this.children = [...this.#byName.values()];
    this.#checkRelations();
  }

  get fields(): Readonly<Record<string, FieldNode>> {
    this.#fields ??= this.#collect((child) => child);
    return this.#fields;
  }

  get value(): Readonly<Record<string, unknown>> {
    return this.#value.value;
  }

  get saved(): Readonly<Record<string, unknown>> {
    return this.#saved.value;
  }

  keyOf(child: FieldNode): string {
    return child.placement.name;
  }

  child(key: string | number): FieldNode | undefined {
    return this.#byName.get(String(key));
  }

  /** Finds a field by name or dotted path. A child whose own name contains a dot wins over the path. */
  field(name: string | number): FieldNode {
    const childOf = (node: FieldNode | undefined, key: string): FieldNode | undefined =>
      node instanceof ParentNode ? node.child(key) : undefined;
    const found = this.child(name) ?? String(name).split('.').reduce(childOf, this);
    if (found) return found;
    const names = this.subtree().map((node) => node.path.slice(this.path.length).join('.'));
    throw new RangeError(
      `Rolltop: there is no field "${name}". Did you mean "${nearestName(String(name), names.slice(1))}"?`,
    );
  }

  get(name: string | number): unknown {
    return this.field(name).value;
  }

  set(name: string | number, value: unknown): void {
    untracked(() => this.field(name)).setValue(value);
  }

  bind(name: string | number, source: Signal<unknown>): () => void {
    return bind(this.field(name), source);
  }

  setValue(value: unknown): void {
    expectInput(
      this.definition,
      untracked(() => this.name),
      value,
    );
    batch(() => {
      for (const [name, child] of this.#byName) {
        const member = memberOf(value, name);
        if (member !== undefined && !child.placement.derive) child.setValue(member);
      }
    });
  }

  load(value: unknown): void {
    for (const [name, child] of this.#byName) child.load(memberOf(value, name));
  }

  snapshot(): SaveSnapshot {
    const children = new Map(Array.from(this.#byName, ([name, child]) => [name, child.snapshot()]));
    const value = Object.fromEntries(Array.from(children, ([name, child]) => [name, child.value]));
    const commit = (): void => children.forEach((child) => child.commit());
    const restore = (): void => children.forEach((child) => child.restore());
    return { node: this, value, children, restore, commit };
  }

  /** A group has no value of its own to save or restore: its children hold the values. */
  autoSave(): AutoSaveResult {
    return 'unchanged';
  }

  protected restore(): void {}

  #collect<Value>(read: (child: FieldNode) => Value): Record<string, Value> {
    return Object.fromEntries(Array.from(this.#byName, ([name, child]) => [name, read(child)]));
  }

  /** An object of the children's values that reads each lazily, so that a rule subscribes only to those it uses. */
  #lazyValues(read: (child: FieldNode) => unknown): object {
    const find = (name: string | symbol): FieldNode | undefined =>
      typeof name === 'string' ? this.child(name) : undefined;
    return new Proxy(
      {},
      {
        has: (_, name) => find(name) !== undefined,
        ownKeys: () => [...this.#byName.keys()],
        get(_, name) {
          const child = find(name);
          return child && read(child);
        },
        getOwnPropertyDescriptor(_, name) {
          const child = find(name);
          return child && { get: () => read(child), enumerable: true, configurable: true };
        },
      },
    );
  }

  #bindRelation(relation: RelationName, name: string): ((layer?: 'value' | 'saved') => unknown) | undefined {
    const byName = this.definition[relation];
    const compute = byName && Object.hasOwn(byName, name) ? byName[name] : undefined;
    // The `FieldRelations` type has already checked the function's parameter against these fields.
    return compute && ((layer = 'value') => compute(this.#lazyValues((child) => child[layer]) as never));
  }

  #checkRelations(): void {
    const { hiddenWhen, readOnlyWhen, derive } = this.definition;
    for (const name of Object.keys({ ...hiddenWhen, ...readOnlyWhen, ...derive })) {
      const child = this.child(name);
      if (!child) {
        throw new RangeError(
          `Rolltop: hiddenWhen, readOnlyWhen or derive names "${name}", which is not a field beside it.`,
        );
      }
      if (child.placement.derive && child instanceof ParentNode) {
        throw new TypeError(`Rolltop: derive cannot make the ${child.kind} "${name}". Derive each field inside it.`);
      }
    }
  }
}
