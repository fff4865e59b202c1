import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { Issue } from '@rolltop/validation';
import type { Finding } from '@rolltop/validation/internal';
import { NONE } from '../checks/stable.js';
import type { FieldDefinition } from './definitions.js';
import { FieldNode, type Parent, type Place } from './field-node.js';
import { fold } from './fold.js';

/** Makes the node for a definition. It is handed down so that groups and lists need not import each other. */
export type CreateNode = (definition: FieldDefinition, place: Place, value: unknown) => FieldNode;

const any = (parts: boolean[]): boolean => parts.includes(true);

function join(parts: (readonly Issue[])[]): readonly Issue[] {
  const filled = parts.filter((part) => part.length > 0);
  return filled.length > 1 ? filled.flat() : (filled[0] ?? NONE);
}

/** What groups and lists share: their state covers their children, and their findings go to the child concerned. */
export abstract class ParentNode<Definition extends FieldDefinition> extends FieldNode<Definition> implements Parent {
  abstract keyOf(child: FieldNode): string | number;
  abstract child(key: string | number): FieldNode | undefined;

  /** Until this is set no field inside shows an issue, so a list of thousands of rows need not be asked. */
  readonly #mayShowInside = signal(false);
  readonly #dirty = this.#across((child) => child.dirty, any);
  readonly #touched = this.#across((child) => child.touched, any);
  readonly #pending = this.#across((child) => child.pending, any);
  readonly #invalid = this.#across((child) => !child.valid, any);
  readonly #showing = this.#across((child) => child.showsIssues, any);
  readonly #childIssues = this.#across((child) => child.issues, join);
  readonly #allChildIssues = this.#across((child) => child.allIssues, join);
  readonly #issues = computed(() => join([this.ownIssues, this.#mayShowInside.value ? this.#childIssues.value : NONE]));
  readonly #allIssues = computed(() => join([super.allIssues, this.#allChildIssues.value]));

  readonly #routes = computed(() => {
    const routes = new Map<FieldNode, Finding[]>();
    for (const finding of this.raised) {
      const [key, ...path] = finding.path;
      const child = key === undefined ? undefined : this.child(key);
      const routed = child ? { ...finding, path } : finding;
      if (!routes.get(child ?? this)?.push(routed)) routes.set(child ?? this, [routed]);
    }
    return routes;
  });

  get dirty(): boolean {
    return this.#dirty.value;
  }

  override get touched(): boolean {
    return super.touched || this.#touched.value;
  }

  override get pending(): boolean {
    return super.pending || this.#pending.value;
  }

  override get valid(): boolean {
    return this.ownValid && !this.#invalid.value;
  }

  override get issues(): readonly Issue[] {
    return this.#issues.value;
  }

  override get allIssues(): readonly Issue[] {
    return this.#allIssues.value;
  }

  override get showsIssues(): boolean {
    return super.showsIssues || (this.#mayShowInside.value && this.#showing.value);
  }

  expectIssuesInside(): void {
    if (this.#mayShowInside.peek()) return;
    this.#mayShowInside.value = true;
    this.place.parent?.expectIssuesInside();
  }

  findingsFor(child: FieldNode): readonly Finding[] {
    return this.#routes.value.get(child) ?? NONE;
  }

  protected override get findings(): readonly Finding[] {
    return this.findingsFor(this);
  }

  #across<Value>(read: (child: FieldNode) => Value, combine: (parts: Value[]) => Value): ReadonlySignal<Value> {
    const tree = computed(() =>
      fold(
        this.children.map((child) => () => read(child)),
        combine,
      ),
    );
    return computed(() => tree.value());
  }
}
