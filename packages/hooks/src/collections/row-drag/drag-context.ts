import type { DropPosition, Key } from '@rolltop/core';
import { clientBoxOf, scaleOf } from '../../base/drag/scale.js';
import { footerOf, rowElements } from '../../base/scrolling/row-elements.js';
import type { CollectionApi, ItemEntry } from '../collection/use-collection.js';
import { type MovingRows, findMovingRows } from './moving-rows.js';

/** The commands that RowDrag needs from the `apiRef` of a List, Table or Tree. */
export interface RowDragCollectionApi<Item, ItemKey extends Key> extends Pick<
  CollectionApi<Item, ItemKey>,
  'scrollTo' | 'itemOf' | 'selectedRows'
> {
  readonly pathOf?: (key: ItemKey) => readonly Item[] | undefined;
  readonly reveal?: (key: ItemKey) => void;
}

/** A row as it is mounted now. Its element may show another item after the next scroll. */
export interface RowDragRow<Item, ItemKey extends Key> extends ItemEntry<Item, ItemKey> {
  readonly element: Element;
  readonly label: string;
  /** The nesting level, from 1. */
  readonly level: number;
  /** The row's position among its siblings. */
  readonly place: number;
}

/** Somewhere to put the dragged row. */
export interface DropLocation<Item, ItemKey extends Key> {
  readonly target: RowDragRow<Item, ItemKey>;
  readonly position: DropPosition;
  /** The row at which the indicator is drawn: the target, or for a drop after a branch, that branch's last row. */
  readonly beside: RowDragRow<Item, ItemKey>;
}

/** What a drag needs to know about its collection. */
export interface RowDragContext<Item, ItemKey extends Key> {
  /** The row that was picked up. */
  readonly dragged: RowDragRow<Item, ItemKey>;
  /** All the rows that move: the selection, if `dragged` is selected. */
  movingRows(): MovingRows<Item, ItemKey>;
  readonly root: HTMLElement;
  readonly isTree: boolean;
  api(): RowDragCollectionApi<Item, ItemKey>;
  /** The mounted rows, in order. */
  rows(): RowDragRow<Item, ItemKey>[];
  /** The part of the viewport where rows show, between a header and a footer. */
  area(): DOMRect;
  /** Whether a drop at `location` would leave the rows where they are. */
  isCurrentPosition(location: DropLocation<Item, ItemKey>): boolean;
  allows(location: DropLocation<Item, ItemKey>): boolean;
}

interface RowDragContextOptions<Item, ItemKey extends Key> {
  api: () => RowDragCollectionApi<Item, ItemKey>;
  getLabel: ((item: Item) => string) | undefined;
  canDrag: (item: Item) => boolean;
  canDrop: (location: DropLocation<Item, ItemKey>) => boolean;
}

/** Returns a row's default label: the text of its first non-empty cell, or in a list the text of the whole row. */
function textOf(row: Element): string {
  const texts = [...row.querySelectorAll('[aria-colindex]'), row].map((part) => part.textContent?.trim());
  return texts.find(Boolean) ?? '';
}

export function createDragContext<Item, ItemKey extends Key>(
  pressed: Element,
  { api, getLabel, canDrag, canDrop }: RowDragContextOptions<Item, ItemKey>,
): RowDragContext<Item, ItemKey> | undefined {
  function read(element: Element): RowDragRow<Item, ItemKey> | undefined {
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
  const isTree = pressed.ariaLevel !== null;
  // The path is looked up by key each time, so it is right after the row scrolls away or the app replaces its items.
  const pathTo = ({ key }: ItemEntry<Item, ItemKey>): readonly Item[] => (isTree && api().pathOf?.(key)) || [];
  const rows = (): RowDragRow<Item, ItemKey>[] =>
    rowElements(content)
      .flatMap((element) => read(element) ?? [])
      .sort((a, b) => a.index - b.index);

  // Most presses are clicks, so the selection is read only once there is a drag.
  const isSelected = pressed.ariaSelected === 'true';
  let known: MovingRows<Item, ItemKey> | undefined;
  function movingRows(): MovingRows<Item, ItemKey> {
    if (!known) {
      const selected = isSelected ? api().selectedRows() : [];
      const draggable = selected.filter(({ item }) => canDrag(item));
      known = findMovingRows(draggable, dragged!, pathTo);
    }
    return known;
  }

  /** The positions of the first and the last moving row, if the moving rows are consecutive siblings. */
  function movingRange(): [first: number, last: number] | undefined {
    const { list, areSiblings } = movingRows();
    if (list.length === 1 && list[0]!.key === dragged!.key) return [dragged!.place, dragged!.place];
    const mounted = isTree ? rows() : [];
    const [first = NaN, last = NaN] = [list[0]!, list.at(-1)!].map(({ key, index }) =>
      isTree ? mounted.find((row) => row.key === key)?.place : index,
    );
    return areSiblings && last - first === list.length - 1 ? [first, last] : undefined;
  }

  function isCurrentPosition({ target, position }: DropLocation<Item, ItemKey>): boolean {
    const { list, byKey, areSiblings } = movingRows();
    if (target.key === dragged!.key || byKey.has(target.key)) return true;
    const parent = pathTo(list[0]!).at(-2);
    const path = pathTo(target);
    if (position === 'into') return areSiblings && path.at(-1) === parent;
    const [first = NaN, last = NaN] = (path.at(-2) === parent && movingRange()) || [];
    return target.place === (position === 'before' ? last + 1 : first - 1);
  }

  return {
    dragged,
    root,
    isTree,
    api,
    isCurrentPosition,
    rows,
    movingRows,
    area() {
      const { left, top, width, height } = clientBoxOf(root);
      const { y: scale } = scaleOf(root);
      const header = content.offsetTop * scale;
      const footer = (footerOf(content)?.offsetHeight ?? 0) * scale;
      return new DOMRect(left, top + header, width, height - header - footer);
    },
    allows(location) {
      const own = pathTo(dragged).at(-1);
      const inOwnBranch = pathTo(location.target).some((item) => item === own || movingRows().items.has(item));
      return !inOwnBranch && !isCurrentPosition(location) && canDrop(location);
    },
  };
}
