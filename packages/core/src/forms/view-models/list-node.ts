import { computed, type Signal, signal, untracked } from '@preact/signals-core';
import { isSameValue } from '@rolltop/validation/internal';
import type { ListDefinition } from './definitions.js';
import type { FieldNode, FieldPlacement } from './field-node.js';
import { type CreateNode, ParentNode } from './parent-node.js';
import type { SaveSnapshot } from './save-snapshot.js';
import type { AutoSaveResult } from './scope.js';
import { expectInput } from './value-kinds.js';

type RowNodes = readonly FieldNode[];

/**
 * A list field. Each row is a node, so its edits and issues move with it. A removed row stays in the saved rows until
 * the next save, so that a reset can bring it back.
 */
export class ListNode extends ParentNode<ListDefinition> {
  readonly #createNode: CreateNode;
  readonly #rows: Signal<RowNodes>;
  readonly #savedRows: Signal<RowNodes>;
  readonly #indexes = computed(() => new Map(this.children.map((row, index) => [row, index])));
  readonly #value = computed(() => this.children.map((row) => row.value));
  readonly #saved = computed(() => this.#savedRows.value.map((row) => row.saved));
  /** Whether rows have been added, removed or moved since the last save. */
  readonly #isRearranged = computed(() => {
    const rows = this.children;
    const saved = this.#savedRows.value;
    return rows.length !== saved.length || rows.some((row, index) => row !== saved[index]);
  });

  constructor(definition: ListDefinition, placement: FieldPlacement, value: unknown, createNode: CreateNode) {
    super(definition, placement);
    this.#createNode = createNode;
    const rows = this.#createRows(value);
    this.#rows = signal(rows);
    this.#savedRows = signal(rows);
  }

  get children(): RowNodes {
    return this.#rows.value;
  }

  get items(): RowNodes {
    return this.children;
  }

  get value(): readonly unknown[] {
    return this.#value.value;
  }

  get saved(): readonly unknown[] {
    return this.#saved.value;
  }

  override get dirty(): boolean {
    return this.#isRearranged.value || super.dirty;
  }

  keyOf(row: FieldNode): number {
    return this.#indexes.value.get(row) ?? -1;
  }

  child(key: string | number): FieldNode | undefined {
    return /^\d+$/.test(String(key)) ? this.children[Number(key)] : undefined;
  }

  add(value?: unknown, index = this.#rows.peek().length): FieldNode {
    const rows = this.#rows.peek();
    this.#expectIndex(index, rows.length + 1);
    expectInput(this.definition.item, this.placement.name, value);
    const row = this.#createRow(value);
    this.#setRows(rows.toSpliced(index, 0, row));
    return row;
  }

  remove(index: number): void {
    this.#expectIndex(index);
    this.#setRows(this.#rows.peek().toSpliced(index, 1));
  }

  move(from: number, to: number): void {
    this.#expectIndex(from);
    this.#expectIndex(to);
    const rows = this.#rows.peek();
    this.#setRows(rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]!));
  }

  /** Rows whose value stays the same are kept, with their text and issues. */
  setValue(value: unknown): void {
    expectInput(this.definition, this.placement.name, value);
    const rows = this.#rows.peek();
    const newRows = this.#createRows(value ?? null);
    const isKept = (index: number): boolean =>
      index < rows.length && isSameValue(rows[index]!.value, newRows[index]!.value);
    this.#setRows(untracked(() => newRows.map((row, index) => (isKept(index) ? rows[index]! : row))));
  }

  load(value: unknown): void {
    this.cancel();
    const rows = this.#createRows(value);
    this.#savedRows.value = rows;
    this.#rows.value = rows;
  }

  snapshot(): SaveSnapshot {
    const rows = this.children;
    const snapshots = rows.map((row) => row.snapshot());
    return {
      node: this,
      value: snapshots.map((row) => row.value),
      children: new Map(snapshots.map((row, index) => [String(index), row])),
      restore: () => {
        for (const row of snapshots) row.restore();
        this.#rows.value = rows;
      },
      commit: () => {
        for (const row of snapshots) row.commit();
        this.#savedRows.value = rows;
      },
    };
  }

  autoSave(): AutoSaveResult {
    if (!this.#isRearranged.value) return 'unchanged';
    const saved = new Set(this.#savedRows.value);
    const added = this.children.filter((row) => !saved.has(row));
    for (const row of added) row.forEachNode((node) => node.enableAsync());
    if (!this.canAutoSave() || !added.every((row) => row.valid)) return 'blocked';
    for (const row of added) row.forEachNode((node) => node.autoSave());
    this.#savedRows.value = this.children;
    return 'saved';
  }

  protected restore(): void {
    this.#rows.value = this.#savedRows.peek();
  }

  #setRows(rows: RowNodes): void {
    this.edit(() => {
      const staying = new Set(rows);
      for (const row of this.children) if (!staying.has(row)) row.cancel();
      this.#rows.value = rows;
      // A list has no input that could blur, so any change to its rows marks it as touched.
      this.touch();
    });
  }

  #createRow(value: unknown): FieldNode {
    const { scope, name, siblings } = this.placement;
    return this.#createNode(this.definition.item, { scope, name, siblings, parent: this }, value);
  }

  #createRows(value: unknown = this.definition.initial): RowNodes {
    return Array.isArray(value) ? Array.from(value, (item) => this.#createRow(item)) : [];
  }

  #expectIndex(index: number, count = this.#rows.peek().length): void {
    if (Number.isInteger(index) && index >= 0 && index < count) return;
    throw new RangeError(`Rolltop: index ${index} is outside the list "${this.name}" of ${this.children.length} rows.`);
  }
}
