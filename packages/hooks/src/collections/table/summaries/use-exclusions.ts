'use client';

import type { Key } from '@rolltop/core';
import { useMemo } from 'react';
import { type ChangeDetails, useControllable } from '../../../base/state/use-controllable.js';

/** The rows, by key, and the columns, by `id`, that are left out of the summaries. */
export interface Exclusions<ItemKey extends Key = Key> {
  readonly rows: readonly ItemKey[];
  readonly columns: readonly string[];
}

/** The options for leaving rows and columns out of a Table's summaries. */
export interface ExclusionOptions<ItemKey extends Key> {
  /** Lets a press on a row's or a summarized column's header toggle its exclusion. @defaultValue false */
  excludable?: boolean | 'rows' | 'columns';
  /** The excluded rows and columns, for controlled use. They are dimmed, and left out of the summaries. */
  excluded?: Exclusions<NoInfer<ItemKey>>;
  /** The rows and columns that are excluded at first. */
  defaultExcluded?: Exclusions<NoInfer<ItemKey>>;
  /** Called when the user excludes a row or a column, or includes it again. */
  onExcludedChange?: (excluded: Exclusions<ItemKey>, details: ChangeDetails<'row' | 'column'>) => void;
}

export interface ExclusionState<ItemKey extends Key> {
  readonly rows: ReadonlySet<Key>;
  readonly columns: ReadonlySet<string>;
  /** Absent where the user may not exclude rows. */
  readonly toggleRow: ((key: ItemKey) => void) | undefined;
  readonly toggleColumn: ((id: string) => void) | undefined;
}

const NOTHING = { rows: [], columns: [] };

function toggled<Value>(list: readonly Value[], value: Value): Value[] {
  return list.includes(value) ? list.filter((each) => each !== value) : [...list, value];
}

export function useExclusions<ItemKey extends Key>(options: ExclusionOptions<ItemKey>): ExclusionState<ItemKey> {
  const { excludable = false, defaultExcluded = NOTHING } = options;
  const [excluded, set] = useControllable(options.excluded, defaultExcluded, options.onExcludedChange);
  // These are compared by content, or an inline object would cause every summary to be recomputed on each render.
  const rows = JSON.stringify(excluded.rows);
  const columns = JSON.stringify(excluded.columns);
  const toggleRow = (key: ItemKey): void => set({ ...excluded, rows: toggled(excluded.rows, key) }, { reason: 'row' });
  const toggleColumn = (id: string): void =>
    set({ ...excluded, columns: toggled(excluded.columns, id) }, { reason: 'column' });
  return {
    rows: useMemo(() => new Set(JSON.parse(rows)), [rows]),
    columns: useMemo(() => new Set(JSON.parse(columns)), [columns]),
    toggleRow: excludable === true || excludable === 'rows' ? toggleRow : undefined,
    toggleColumn: excludable === true || excludable === 'columns' ? toggleColumn : undefined,
  };
}
