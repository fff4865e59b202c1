'use client';

import { foldText, type KeySelection } from '@rolltop/core';
import { CHUNK_SIZE, inChunks, type Work } from '@rolltop/core/internal/base';
import { compileCondition, distinctValues, SelectedKeys, toFilterValue } from '@rolltop/core/internal/collections';
import { type KeyboardEvent, useMemo, useState } from 'react';
import { isComposing } from '../../base/keyboard/keys.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useWork } from '../../base/scheduling/use-work.js';
import type { TextFieldOptions } from '../../inputs/text-field/use-text-field.js';
import type { CheckboxOptions } from '../../inputs/toggles/use-checkbox.js';
import type { ListOptions } from '../list/use-list.js';
import type { FilterControl } from './filter-panel.js';
import { filteringMessages } from './messages.js';

/** One distinct value in a filter's checklist. */
export interface ChecklistItem {
  /** The index of the value in the checklist. */
  readonly key: number;
  readonly value: unknown;
  readonly label: string;
}

export interface ChecklistResult {
  /** For the text field that searches the values. Pressing Enter in it ticks only the matching values. */
  readonly searchOptions: TextFieldOptions & { readonly onKeyDown: (event: KeyboardEvent) => void };
  /** For the checkbox that stands for all matching values. */
  readonly allOptions: CheckboxOptions;
  /** For the List of values, whose selected items are the ticked ones. */
  readonly listOptions: ListOptions<ChecklistItem, number> & {
    readonly 'aria-label': string;
    readonly 'aria-busy': boolean;
  };
  /** What the list says while it is empty. */
  readonly emptyText: string;
}

const NONE: readonly never[] = [];
const getKey = ({ key }: ChecklistItem): number => key;
const getLabel = ({ label }: ChecklistItem): string => label;

/** Returns the ticked entries, stored as one bit each. Building a `Set` of a million keys would block the page. */
function tickedAmong(entries: readonly ChecklistItem[], passes: (value: unknown) => boolean): SelectedKeys<number> {
  const source = { items: entries, length: entries.length, keyAt: (index: number) => index, indexOf: Number };
  function forEachTicked(visit: (index: number) => void): void {
    for (const { key, value } of entries) if (passes(value)) visit(key);
  }
  return new SelectedKeys<number>().withRows(source, forEachTicked, true);
}

/** A searchable checklist of a column's distinct values, as of when it mounts. Each change applies at once. */
export function useChecklist({
  values,
  write,
  condition,
  setCondition,
}: Omit<FilterControl, 'label'>): ChecklistResult {
  const { locale } = useSettings();
  const translate = useMessages(filteringMessages);
  const [search, setSearch] = useState('');
  const [labelOf] = useState(() => write);
  function* listEntries(): Work<readonly ChecklistItem[]> {
    const found = yield* distinctValues(values, locale);
    const listed: ChecklistItem[] = [];
    yield* inChunks(found.length, CHUNK_SIZE, (from, to) => {
      for (let key = from; key < to; key++) {
        const value = found[key];
        listed.push({ key, value, label: toFilterValue(value) === null ? translate('filter.blank') : labelOf(value) });
      }
    });
    return listed;
  }
  // The values are listed only once, because a list that changed with live data would move under the pointer.
  const { result: entries = NONE, busy } = useWork(listEntries, { inputs: NONE, chunks: 8 });
  const items = useMemo(() => {
    const wanted = foldText(search);
    return wanted ? entries.filter(({ label }) => foldText(label).includes(wanted)) : entries;
  }, [entries, search]);
  const ticked = useMemo(
    () => tickedAmong(entries, condition ? compileCondition(condition, labelOf) : () => true),
    [entries, condition, labelOf],
  );

  /**
   * Stores the shorter of the ticked and unticked lists. So a value that arrives later shows only if most values are
   * ticked.
   */
  function setTicked(isTicked: (entry: ChecklistItem) => boolean): void {
    const kept = entries.filter((entry) => isTicked(entry));
    const dropped = entries.filter((entry) => !isTicked(entry));
    const exclude = dropped.length <= kept.length;
    const listed = (exclude ? dropped : kept).map(({ value }) => toFilterValue(value));
    setCondition(dropped.length === 0 ? undefined : { type: 'values', values: listed, exclude });
  }
  function setMatchingTicked(tick: boolean, others: (entry: ChecklistItem) => boolean): void {
    const matching = new Set(items);
    setTicked((entry) => (matching.has(entry) ? tick : others(entry)));
  }

  const count = items === entries ? ticked.size : items.filter(({ key }) => ticked.has(key)).length;
  return {
    searchOptions: {
      type: 'search',
      form: '',
      autoComplete: 'off',
      value: search,
      onValueChange: setSearch,
      'aria-label': translate('filter.search'),
      placeholder: translate('filter.search'),
      onKeyDown(event) {
        if (event.key !== 'Enter' || isComposing(event) || items.length === 0) return;
        event.preventDefault();
        setMatchingTicked(true, () => false);
      },
    },
    allOptions: {
      label: translate('filter.all'),
      form: '',
      checked: count > 0 && (count === items.length || 'mixed'),
      disabled: items.length === 0,
      onCheckedChange: (tick) => setMatchingTicked(tick, ({ key }) => ticked.has(key)),
    },
    listOptions: {
      items,
      getKey,
      getLabel,
      toggles: true,
      selectionMode: 'multiple',
      selection: ticked,
      'aria-label': translate('filter.values'),
      'aria-busy': busy,
      onSelectionChange: (selection: KeySelection<number>) => setTicked(({ key }) => selection.has(key)),
    },
    emptyText: busy ? '' : translate('filter.noMatch'),
  };
}
