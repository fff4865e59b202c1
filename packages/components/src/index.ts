export type { ColumnSort, Key, KeySelection } from '@rolltop/core';
export { type CollectionApi, defineColumn, type TableColumn } from '@rolltop/hooks';
export { List, type ListProps } from './list/list.js';
export { Table, type TableProps } from './table/table.js';
export { RolltopProvider, type RolltopProviderProps } from './theme/rolltop-provider.js';
export * from './exports-controls.js';
export * from './exports-models.js';
