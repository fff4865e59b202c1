import type { Items, Key } from '../../base/items/items.js';
import { runToEnd, type Work } from '../../base/scheduling/work.js';
import type { Hierarchy } from './hierarchy.js';
import { walk } from './walk.js';

/** Which items are ticked, and which have only some of their descendants ticked. */
export interface CheckStates<ItemKey extends Key> {
  readonly checked: ReadonlySet<ItemKey>;
  readonly mixed: ReadonlySet<ItemKey>;
}

class Draft<Item, ItemKey extends Key> implements CheckStates<ItemKey> {
  readonly checked: Set<ItemKey>;
  readonly mixed: Set<ItemKey>;
  readonly #tree: Hierarchy<Item, ItemKey>;

  constructor(tree: Hierarchy<Item, ItemKey>, checked: Iterable<ItemKey>, mixed: Iterable<ItemKey> = []) {
    this.#tree = tree;
    this.checked = new Set(checked);
    this.mixed = new Set(mixed);
  }

  /** Gives a parent the state that its children call for. */
  readonly settle = (_: Item, key: ItemKey, children: Items<Item>): void => {
    let some = false;
    let all = true;
    for (let index = 0; index < children.length && (all || !some); index++) {
      const child = this.#tree.keyOf(children.at(index)!);
      if (this.checked.has(child)) some = true;
      else [some, all] = [some || this.mixed.has(child), false];
    }
    this.checked[all ? 'add' : 'delete'](key);
    this.mixed[some && !all ? 'add' : 'delete'](key);
  };

  /** Ticks or unticks the leaves below `roots` that `reaches` lets through. Returns whether any changed. */
  cascade(roots: Items<Item>, tick: boolean, reaches?: (item: Item, key: ItemKey) => boolean): boolean {
    let changed = false;
    const enter = (item: Item, key: ItemKey): readonly Item[] | undefined => {
      if (reaches && !reaches(item, key)) return undefined;
      const children = this.#tree.childrenOf(item);
      if (children?.length) return children;
      changed ||= this.checked.has(key) !== tick;
      this.checked[tick ? 'add' : 'delete'](key);
    };
    runToEnd(walk({ ...this.#tree, roots }, { enter, leave: this.settle }));
    return changed;
  }
}

/**
 * The states that `keys` stand for. The leaves decide. A branch that is named while nothing below it is, such as one
 * that was ticked before its children were loaded, ticks all of them.
 */
export function* resolveChecks<Item, ItemKey extends Key>(
  tree: Hierarchy<Item, ItemKey>,
  keys: Iterable<ItemKey>,
): Work<CheckStates<ItemKey>> {
  const draft = new Draft(tree, keys);
  if (draft.checked.size === 0) return draft;
  yield* walk(tree, {
    enter: (item) => (tree.childrenOf(item)?.length ? tree.childrenOf(item) : undefined),
    leave(item, key, children) {
      const named = draft.checked.has(key);
      draft.settle(item, key, children);
      if (named && !draft.checked.has(key) && !draft.mixed.has(key)) draft.cascade([item], true);
    },
  });
  return draft;
}

/** The states after a press on the last item of `path`. It ticks what `reaches` lets through, or else unticks that. */
export function toggleCheck<Item, ItemKey extends Key>(
  tree: Hierarchy<Item, ItemKey>,
  { checked, mixed }: CheckStates<ItemKey>,
  path: readonly Item[],
  reaches?: (item: Item, key: ItemKey) => boolean,
): CheckStates<ItemKey> {
  const draft = new Draft(tree, checked, mixed);
  const pressed = path.slice(-1);
  if (!draft.cascade(pressed, true, reaches)) draft.cascade(pressed, false, reaches);
  for (const parent of path.slice(0, -1).reverse()) draft.settle(parent, tree.keyOf(parent), tree.childrenOf(parent)!);
  return draft;
}
