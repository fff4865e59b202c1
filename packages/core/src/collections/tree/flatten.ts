import type { Items, Key } from '../../base/items/items.js';
import type { Work } from '../../base/scheduling/work.js';
import type { Hierarchy } from './hierarchy.js';
import { walk } from './walk.js';

/** The rows of a tree that show, from top to bottom. */
export interface FlatTree<Item> {
  readonly items: readonly Item[];
  /** For each row, the index of its parent's row, or -1 for a root. */
  readonly parents: readonly number[];
  /** Each row's place among its siblings, from 0. */
  readonly places: readonly number[];
  /** For each open row, the level of its children, from 1, and their count. The roots are the children of row -1. */
  readonly branches: ReadonlyMap<number, { readonly level: number; readonly size: number }>;
}

export interface FlattenOptions<Item> {
  isOpen(key: Key): boolean;
  shows?(item: Item, key: Key, parentKey: Key | null): boolean;
  /** Sorts the children of one parent. */
  arrange?(items: Items<Item>, parentKey: Key | null): Work<Items<Item>>;
}

/** Lists the visible rows. It enters only open branches, so closed branches cost nothing however large they are. */
export function* flatten<Item>(tree: Hierarchy<Item>, options: FlattenOptions<Item>): Work<FlatTree<Item>> {
  const { isOpen, shows, arrange } = options;
  const items: Item[] = [];
  const parents: number[] = [];
  const places: number[] = [];
  const branches = new Map([[-1, { level: 1, size: 0 }]]);
  let parent = -1;
  let branch = branches.get(-1)!;
  const roots = arrange ? yield* arrange(tree.roots, null) : tree.roots;
  yield* walk(
    { roots, keyOf: tree.keyOf },
    {
      enter(item, key, path) {
        if (shows && !shows(item, key, parent === -1 ? null : tree.keyOf(path.at(-1)!))) return undefined;
        items.push(item);
        parents.push(parent);
        places.push(branch.size++);
        if (!isOpen(key)) return undefined;
        const children = tree.childrenOf(item) ?? [];
        parent = items.length - 1;
        branch = { level: branch.level + 1, size: 0 };
        branches.set(parent, branch);
        return arrange && children.length > 1 ? arrange(children, key) : children;
      },
      leave() {
        parent = parents[parent]!;
        branch = branches.get(parent)!;
      },
    },
  );
  return { items, parents, places, branches };
}
