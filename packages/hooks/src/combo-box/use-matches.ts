'use client';

import type { Key } from '@rolltop/core';
import {
  createLabelSearch,
  indexesWhere,
  Job,
  type LabelSearch,
  RowView,
  runInSlices,
  runToEnd,
  sampleOf,
  type Work,
} from '@rolltop/core/internal';
import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useRevised } from '../state/use-revised.js';

/** Up to this many items are searched within the render. */
const AT_ONCE = 5000;
const NO_ROWS = new Uint32Array(0);

type Filter<Item> = (item: Item, text: string) => boolean;

export interface Matches<Item, ItemKey extends Key> {
  /** While `busy`, the matches of an earlier text. */
  readonly view: RowView<Item, ItemKey>;
  readonly busy: boolean;
  /** The matches of a text, however long that takes. For a commit that cannot wait. */
  settle(text: string): RowView<Item, ItemKey>;
}

interface Search<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly busy: boolean;
  readonly text: string;
  readonly sample?: string;
  readonly search?: LabelSearch;
  readonly job?: Job<Uint32Array>;
}

/** The items that match `text`. A long search runs in slices, and the next text supersedes it. */
export function useMatches<Item, ItemKey extends Key>(
  all: RowView<Item, ItemKey>,
  text: string,
  labelOf: (item: Item) => string,
  filter: Filter<Item> | false | undefined,
): Matches<Item, ItemKey> {
  const { source } = all;
  const showsAll = (typed: string): boolean => filter === false || typed.trim() === '';
  const createSearch = (): LabelSearch =>
    filter
      ? (typed) => indexesWhere(source.length, (index) => filter(source.at(index), typed))
      : createLabelSearch(source.length, (index) => labelOf(source.at(index)));

  const { view, busy, job } = useRevised<Search<Item, ItemKey>>((previous) => {
    if (showsAll(text)) return { view: all, busy: false, text };
    const kept = previous?.view.source === source ? previous : undefined;
    // Inline functions are new on every render, so what they do to a few items tells whether they have changed.
    const sample = sampleOf(all)
      .map((item) => (filter ? filter(item, text) : labelOf(item)))
      .join('\n');
    const alike = kept?.sample === sample ? kept : undefined;
    const search = (!filter && alike?.search) || createSearch();
    const job = (alike?.text === text && alike.job) || new Job(search(text));
    const busy = !job.done && source.length > AT_ONCE;
    const order = !busy ? job.result : kept ? kept.view.order : NO_ROWS;
    const view = kept && kept.view.order === order ? kept.view : new RowView(source, order);
    return { view, busy, text, sample, search, job };
  });

  const [, setFinished] = useState<Job<Uint32Array>>();
  useLayoutEffect(() => {
    function* finish(running: Job<Uint32Array>): Work<void> {
      yield* running.run();
      setFinished(running);
    }
    return job && busy ? runInSlices(finish(job)) : undefined;
  }, [job, busy]);

  function settle(typed: string): RowView<Item, ItemKey> {
    if (showsAll(typed)) return all;
    return new RowView(source, job && typed === text ? job.result : runToEnd(createSearch()(typed)));
  }
  return { view, busy, settle };
}
