import type { Items, Key } from '../../base/items/items.js';
import { runToEnd, type Work } from '../../base/scheduling/work.js';
import type { Hierarchy } from './hierarchy.js';
import { walk } from './walk.js';

/** Which items are ticked, and which have only some of their descendants ticked. */
export interface CheckStates<ItemKey extends Key> {
  readonly checked: ReadonlySet<ItemKey>;
  readonly mixed: ReadonlySet<ItemKey>;
}

class MutableCheckStates<Item, ItemKey extends Key> implements CheckStates<ItemKey> {
  readonly checked: Set<ItemKey>;
  readonly mixed: Set<ItemKey>;
  readonly #tree: Hierarchy<Item, ItemKey>;

  constructor(tree: Hierarchy<Item, ItemKey>, checked: Iterable<ItemKey>, mixed: Iterable<ItemKey> = []) {
    this.#tree = tree;
    this.checked = new Set(checked);
    this.mixed = new Set(mixed);
  }

  /** Derives a parent's state from its children. */
  readonly updateParent = (_: Item, key: ItemKey, children: Items<Item>): void => {
    let some = false;
    let all = true;
    for (let index = 0; index < children.length && (all || !some); index++) {
      const child = this.#tree.keyOf(children.at(index)!);
      if (this.checked.has(child)) some = true;
      else {
        some ||= this.mixed.has(child);
        all = false;
      }
    }
    if (all) this.checked.add(key);
    else this.checked.delete(key);
    if (some && !all) this.mixed.add(key);
    else this.mixed.delete(key);
  };

  /** Ticks or unticks the leaves below `roots` that pass `canChange`. Returns whether any changed. */
  cascade(roots: Items<Item>, tick: boolean, canChange?: (item: Item, key: ItemKey) => boolean): boolean {
    let changed = false;
    const enter = (item: Item, key: ItemKey): readonly Item[] | undefined => {
      if (canChange && !canChange(item, key)) return undefined;
      const children = this.#tree.childrenOf(item);
      if (children?.length) return children;
      changed ||= this.checked.has(key) !== tick;
      if (tick) this.checked.add(key);
      else this.checked.delete(key);
    };
    runToEnd(walk({ ...this.#tree, roots }, { enter, leave: this.updateParent }));
    return changed;
  }
}

/**
 * Resolves checked `keys` to the state of every item. A branch's state follows from its leaves. The exception is a
 * listed branch with no listed descendant, such as one ticked before its children loaded: it ticks all its leaves.
 */
export function* resolveChecks<Item, ItemKey extends Key>(
  tree: Hierarchy<Item, ItemKey>,
  keys: Iterable<ItemKey>,
): Work<CheckStates<ItemKey>> {
  const states = new MutableCheckStates(tree, keys);
  if (states.checked.size === 0) return states;
  yield* walk(tree, {
    enter: (item) => (tree.childrenOf(item)?.length ? tree.childrenOf(item) : undefined),
    leave(item, key, children) {
      const named = states.checked.has(key);
      states.updateParent(item, key, children);
      if (named && !states.checked.has(key) && !states.mixed.has(key)) states.cascade([item], true);
    },
  });
  return states;
}

/**
 * The states after a press on the last item of `path`. It ticks the leaves that pass `canChange`, or unticks them if
 * all are ticked.
 */
export function toggleCheck<Item, ItemKey extends Key>(
  tree: Hierarchy<Item, ItemKey>,
  { checked, mixed }: CheckStates<ItemKey>,
  path: readonly Item[],
  canChange?: (item: Item, key: ItemKey) => boolean,
): CheckStates<ItemKey> {
  const states = new MutableCheckStates(tree, checked, mixed);
  const pressed = path.slice(-1);
  if (!states.cascade(pressed, true, canChange)) states.cascade(pressed, false, canChange);
  for (const parent of path.slice(0, -1).reverse()) {
    states.updateParent(parent, tree.keyOf(parent), tree.childrenOf(parent)!);
  }
  return states;
}
