'use client';

import {
  type ColumnFilter,
  type ColumnLayout,
  type ColumnSort,
  type TableState,
  tableStateFromJSON,
} from '@rolltop/core';
import { useState } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** Why a Table's sort changed. */
export type SortChangeReason = 'keyboard' | 'pointer' | 'menu' | 'restore';
/** Why a Table's column layout changed. */
export type ColumnLayoutChangeReason = 'resize' | 'move' | 'pin' | 'hide' | 'reset' | 'restore';
/** Why a Table's filters changed. */
export type FiltersChangeReason = 'input' | 'restore';

/** The options for a Table's sort, filters and column layout. */
export interface TableStateOptions {
  /** The sort, most important column first, when the app keeps it. */
  sort?: readonly ColumnSort[];
  /** The sort at first. */
  defaultSort?: readonly ColumnSort[];
  /** Called when the user sorts. */
  onSortChange?: (sort: ColumnSort[], details: ChangeDetails<SortChangeReason>) => void;
  /** The columns' filters, when the app keeps them. A row must pass them all. */
  filters?: readonly ColumnFilter[];
  /** The filters at first. */
  defaultFilters?: readonly ColumnFilter[];
  /** Called when the user changes a filter. */
  onFiltersChange?: (filters: readonly ColumnFilter[], details: ChangeDetails<FiltersChangeReason>) => void;
  /** The order of the columns, and the widths, pins and hidden ones that the user has set, when the app keeps them. */
  columnLayout?: ColumnLayout;
  /** The layout at first. */
  defaultColumnLayout?: ColumnLayout;
  /** Called when the user changes the layout. A drag calls it once, as it ends. */
  onColumnLayoutChange?: (layout: ColumnLayout, details: ChangeDetails<ColumnLayoutChangeReason>) => void;
  /** A saved layout, sort and filters to start from. Columns that no longer exist are ignored. */
  defaultState?: TableState;
  /** Called with the layout, sort and filters, as JSON to store, when any of them changes. */
  onStateChange?: (
    state: TableState,
    details: ChangeDetails<SortChangeReason | ColumnLayoutChangeReason | FiltersChangeReason>,
  ) => void;
}

/** The commands for a table's layout, sort and filters together. */
export interface TableStateApi {
  readonly getState: () => TableState;
  readonly setState: (state: TableState) => void;
}

export interface TableSetup extends Omit<TableState, 'version'> {
  setSort(sort: readonly ColumnSort[], reason: SortChangeReason): void;
  setFilters(filters: readonly ColumnFilter[]): void;
  setColumns(layout: ColumnLayout, reason: ColumnLayoutChangeReason): void;
  readonly api: TableStateApi;
}

const NONE: readonly never[] = [];

/** What the user has set up: the layout, the sort and the filters. */
export function useTableState(options: TableStateOptions): TableSetup {
  const { onSortChange, onStateChange } = options;
  const [saved] = useState(() => options.defaultState && tableStateFromJSON(options.defaultState));
  const [sort, setSort] = useControllable<readonly ColumnSort[], ChangeDetails<SortChangeReason>>(
    options.sort,
    saved?.sort ?? options.defaultSort ?? NONE,
    (next, details) => onSortChange?.([...next], details),
  );
  const initialFilters = saved?.filters ?? options.defaultFilters ?? NONE;
  const [filters, setFilters] = useControllable(options.filters, initialFilters, options.onFiltersChange);
  const initialLayout = saved?.columns ?? options.defaultColumnLayout ?? NONE;
  const [columns, setColumns] = useControllable(options.columnLayout, initialLayout, options.onColumnLayoutChange);
  const state: TableState = { version: 1, columns, sort, filters };

  const change = useStableCallback(
    (next: Partial<TableState>, reason: SortChangeReason | ColumnLayoutChangeReason | FiltersChangeReason) => {
      // Each caller below gives a reason that suits the parts that it changes.
      const details = { reason: reason as 'restore' };
      if (next.sort) setSort(next.sort, details);
      if (next.filters) setFilters(next.filters, details);
      if (next.columns) setColumns(next.columns, details);
      onStateChange?.({ ...state, ...next }, { reason });
    },
  );

  return {
    columns,
    sort,
    filters,
    setSort: (next, reason) => change({ sort: next }, reason),
    setFilters: (next) => change({ filters: next }, 'input'),
    setColumns: (next, reason) => change({ columns: next }, reason),
    api: {
      getState: useStableCallback(() => state),
      setState: useStableCallback((next: TableState) => change(tableStateFromJSON(next), 'restore')),
    },
  };
}
