import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { Issue } from '@rolltop/validation';
import type { Finding } from '@rolltop/validation/internal';
import { NONE } from '../checks/computed-by-content.js';
import { computedTree } from './computed-tree.js';
import type { FieldDefinition } from './definitions.js';
import { FieldNode, type FieldParent, type FieldPlacement } from './field-node.js';

/** Creates the node for a definition. Passed as an argument, so that groups and lists need not import each other. */
export type CreateNode = (definition: FieldDefinition, placement: FieldPlacement, value: unknown) => FieldNode;

const anyTrue = (parts: boolean[]): boolean => parts.includes(true);

function joinIssues(parts: (readonly Issue[])[]): readonly Issue[] {
  const nonEmpty = parts.filter((part) => part.length > 0);
  return nonEmpty.length > 1 ? nonEmpty.flat() : (nonEmpty[0] ?? NONE);
}

/** The base of groups and lists: combines the children's state, and routes each finding to the child it is about. */
export abstract class ParentNode<Definition extends FieldDefinition>
  extends FieldNode<Definition>
  implements FieldParent
{
  abstract keyOf(child: FieldNode): string | number;
  abstract child(key: string | number): FieldNode | undefined;

  /** No descendant shows an issue until this is set, so `issues` can skip a list of thousands of rows. */
  readonly #mayHaveIssuesInside = signal(false);
  readonly #dirty = this.#combineChildren((child) => child.dirty, anyTrue);
  readonly #touched = this.#combineChildren((child) => child.touched, anyTrue);
  readonly #pending = this.#combineChildren((child) => child.pending, anyTrue);
  readonly #invalid = this.#combineChildren((child) => !child.valid, anyTrue);
  readonly #childShowsIssues = this.#combineChildren((child) => child.showsIssues, anyTrue);
  readonly #childIssues = this.#combineChildren((child) => child.issues, joinIssues);
  readonly #allChildIssues = this.#combineChildren((child) => child.allIssues, joinIssues);
  readonly #issues = computed(() =>
    joinIssues([this.ownIssues, this.#mayHaveIssuesInside.value ? this.#childIssues.value : NONE]),
  );
  readonly #allIssues = computed(() => joinIssues([super.allIssues, this.#allChildIssues.value]));

  /** The findings by the child that their path starts with. Those that match no child are under this node. */
  readonly #findingsByNode = computed(() => {
    const findingsByNode = new Map<FieldNode, Finding[]>();
    for (const finding of this.ruleFindings) {
      const [key, ...path] = finding.path;
      const child = key === undefined ? undefined : this.child(key);
      const routed = child ? { ...finding, path } : finding;
      const target = child ?? this;
      const targetFindings = findingsByNode.get(target);
      if (targetFindings) targetFindings.push(routed);
      else findingsByNode.set(target, [routed]);
    }
    return findingsByNode;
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
    return super.showsIssues || (this.#mayHaveIssuesInside.value && this.#childShowsIssues.value);
  }

  expectIssuesInside(): void {
    if (this.#mayHaveIssuesInside.peek()) return;
    this.#mayHaveIssuesInside.value = true;
    this.placement.parent?.expectIssuesInside();
  }

  findingsFor(child: FieldNode): readonly Finding[] {
    return this.#findingsByNode.value.get(child) ?? NONE;
  }

  protected override get findings(): readonly Finding[] {
    return this.findingsFor(this);
  }

  /** A signal that combines one property of all the children. It is rebuilt only when the children change. */
  #combineChildren<Value>(
    read: (child: FieldNode) => Value,
    combine: (parts: Value[]) => Value,
  ): ReadonlySignal<Value> {
    const tree = computed(() =>
      computedTree(
        this.children.map((child) => () => read(child)),
        combine,
      ),
    );
    return computed(() => tree.value());
  }
}
