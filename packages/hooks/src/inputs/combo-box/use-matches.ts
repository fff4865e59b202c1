'use client';

import type { Key } from '@rolltop/core';
import { indexesWhere, RowView, runToEnd, sameOrder, type Work } from '@rolltop/core/internal/base';
import { createLabelSearch, type LabelSearch } from '@rolltop/core/internal/inputs';
import { useWork } from '../../base/scheduling/use-work.js';
import { useMemoByInputs } from '../../base/state/use-memo-with-previous.js';

const NO_ROWS = new Uint32Array(0);

type ComboBoxFilter<Item> = (item: Item, text: string) => boolean;

export interface ComboBoxMatches<Item, ItemKey extends Key> {
  /** While `busy`, the matches of an earlier text. */
  readonly view: RowView<Item, ItemKey>;
  readonly busy: boolean;
  /** Finds the matches of `text` synchronously, however long that takes. For a commit that cannot wait. */
  findNow(text: string): RowView<Item, ItemKey>;
}

/** The items that match `text`. A long search runs in slices, and the next text supersedes it. */
export function useMatches<Item, ItemKey extends Key>(
  all: RowView<Item, ItemKey>,
  text: string,
  labelOf: (item: Item) => string,
  filter: ComboBoxFilter<Item> | false | undefined,
): ComboBoxMatches<Item, ItemKey> {
  const { source } = all;
  const showsAll = (typed: string): boolean => filter === false || typed.trim() === '';
  const search = useMemoByInputs([source, filter || labelOf], (): LabelSearch =>
    filter
      ? (typed) => indexesWhere(source.length, (index) => filter(source.at(index), typed))
      : createLabelSearch(source.length, (index) => labelOf(source.at(index))),
  );
  function* find(typed: string): Work<RowView<Item, ItemKey>> {
    return showsAll(typed) ? all : new RowView(source, yield* search(typed));
  }

  const { result, busy } = useWork(() => find(text), {
    inputs: [showsAll(text) ? all : source, text],
    chunks: 3,
    restarts: true,
    functions: [search],
    same: (a, b) => sameOrder(a.order, b.order),
  });
  const emptyView = useMemoByInputs([source], () => new RowView(source, NO_ROWS));
  return { view: result?.source === source ? result : emptyView, busy, findNow: (typed) => runToEnd(find(typed)) };
}
