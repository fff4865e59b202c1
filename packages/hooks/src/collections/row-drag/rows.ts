import type { DropPosition, Key } from '@rolltop/core';
import { clientBoxOf, scaleOf } from '../../base/drag/scale.js';
import { footerOf, rowElements } from '../../base/scrolling/row-elements.js';
import type { CollectionApi, ItemEntry } from '../collection/use-collection.js';
import { type Load, loadOf } from './load.js';

/** The commands of a List or Table, and those that a tree adds. */
export interface RowsApi<Item, ItemKey extends Key> extends CollectionApi<Item, ItemKey> {
  readonly pathOf?: (key: ItemKey) => readonly Item[] | undefined;
  readonly reveal?: (key: ItemKey) => void;
}

/** A row as it is mounted now. Its element may show another item after the next scroll. */
export interface Row<Item, ItemKey extends Key> extends ItemEntry<Item, ItemKey> {
  readonly element: Element;
  readonly label: string;
  /** From 1. */
  readonly level: number;
  /** Its place among its siblings. */
  readonly place: number;
}

/** Somewhere to put the dragged row. */
export interface Slot<Item, ItemKey extends Key> {
  readonly target: Row<Item, ItemKey>;
  readonly position: DropPosition;
  /** The row at which it is drawn: the target, or the last row of a branch that it comes after. */
  readonly beside: Row<Item, ItemKey>;
}

/** A drag's view of its collection. */
export interface RowScene<Item, ItemKey extends Key> {
  /** The row that was picked up. */
  readonly dragged: Row<Item, ItemKey>;
  /** All that move: the selection, if that row is in it. */
  load(): Load<Item, ItemKey>;
  readonly root: HTMLElement;
  readonly nests: boolean;
  api(): RowsApi<Item, ItemKey>;
  /** The mounted rows, in order. */
  rows(): Row<Item, ItemKey>[];
  /** The part of the viewport where rows show, between a header and a footer. */
  area(): DOMRect;
  /** Whether the rows are there already. */
  isHome(slot: Slot<Item, ItemKey>): boolean;
  allows(slot: Slot<Item, ItemKey>): boolean;
}

interface SceneOptions<Item, ItemKey extends Key> {
  api: () => RowsApi<Item, ItemKey>;
  getLabel: ((item: Item) => string) | undefined;
  canDrag: (item: Item) => boolean;
  canDrop: (slot: Slot<Item, ItemKey>) => boolean;
}

/** A list's row is all label. In a table, the first cell with any text names the row. */
function textOf(row: Element): string {
  const texts = [...row.querySelectorAll('[aria-colindex]'), row].map((part) => part.textContent?.trim());
  return texts.find(Boolean) ?? '';
}

export function sceneOf<Item, ItemKey extends Key>(
  pressed: Element,
  { api, getLabel, canDrag, canDrop }: SceneOptions<Item, ItemKey>,
): RowScene<Item, ItemKey> | undefined {
  function read(element: Element): Row<Item, ItemKey> | undefined {
    const entry = api().itemOf(element);
    if (!entry) return undefined;
    const place = element.ariaLevel ? Number(element.ariaPosInSet) : entry.index;
    const label = getLabel?.(entry.item) ?? textOf(element);
    return { ...entry, element, label, place, level: Number(element.ariaLevel ?? 1) };
  }

  const dragged = read(pressed);
  const content = pressed.parentElement;
  const root = content?.parentElement;
  if (!dragged || !content || !root) return undefined;
  const nests = pressed.ariaLevel !== null;
  // Asked by key each time, so it holds for a row that has scrolled away, and for items that the app has since replaced.
  const pathTo = ({ key }: ItemEntry<Item, ItemKey>): readonly Item[] => (nests && api().pathOf?.(key)) || [];
  const rows = (): Row<Item, ItemKey>[] =>
    rowElements(content)
      .flatMap((element) => read(element) ?? [])
      .sort((a, b) => a.index - b.index);

  // Most presses are clicks, so the selection is read only once there is a drag.
  const isSelected = pressed.ariaSelected === 'true';
  let known: Load<Item, ItemKey> | undefined;
  const load = (): Load<Item, ItemKey> =>
    (known ??= loadOf(
      isSelected
        ? api()
            .selectedRows()
            .filter(({ item }) => canDrag(item))
        : [],
      dragged,
      pathTo,
    ));

  /** The places of the first and the last carried row, if they are neighbours. */
  function run(): [first: number, last: number] | undefined {
    const { list, areSiblings } = load();
    if (list.length === 1 && list[0]!.key === dragged!.key) return [dragged!.place, dragged!.place];
    const mounted = nests ? rows() : [];
    const [first = NaN, last = NaN] = [list[0]!, list.at(-1)!].map(({ key, index }) =>
      nests ? mounted.find((row) => row.key === key)?.place : index,
    );
    return areSiblings && last - first === list.length - 1 ? [first, last] : undefined;
  }

  function isHome({ target, position }: Slot<Item, ItemKey>): boolean {
    const { list, byKey, areSiblings } = load();
    if (target.key === dragged!.key || byKey.has(target.key)) return true;
    const parent = pathTo(list[0]!).at(-2);
    const path = pathTo(target);
    if (position === 'into') return areSiblings && path.at(-1) === parent;
    const [first = NaN, last = NaN] = (path.at(-2) === parent && run()) || [];
    return target.place === (position === 'before' ? last + 1 : first - 1);
  }

  return {
    dragged,
    root,
    nests,
    api,
    isHome,
    rows,
    load,
    area() {
      const { left, top, width, height } = clientBoxOf(root);
      const { y: scale } = scaleOf(root);
      const header = content.offsetTop * scale;
      const footer = (footerOf(content)?.offsetHeight ?? 0) * scale;
      return new DOMRect(left, top + header, width, height - header - footer);
    },
    allows(slot) {
      const own = pathTo(dragged).at(-1);
      const inOwnBranch = pathTo(slot.target).some((item) => item === own || load().items.has(item));
      return !inOwnBranch && !isHome(slot) && canDrop(slot);
    },
  };
}
