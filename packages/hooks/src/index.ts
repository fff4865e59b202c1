export type { CollectionApi, ItemEntry } from './collection/use-collection.js';
export type { OwnKey } from './collection/use-keyed-items.js';
export { type FieldListResult, useFieldList } from './form/use-field-list.js';
export { type FormOptions, type FormResult, useForm } from './form/use-form.js';
export { type FormFieldResult, useFormField } from './form/use-form-field.js';
export { type FormSectionOptions, type FormSectionResult, useFormSection } from './form/use-form-section.js';
export { useLeaveWarning } from './form/use-leave-warning.js';
export { type IssueSource, type IssuesResult, useIssues } from './issues/use-issues.js';
export { type LoginOptions, type LoginResult, useLogin } from './login/use-login.js';
export { useWording } from './messages/use-wording.js';
export { type ListItemState, type ListOptions, type ListResult, type ListRow, useList } from './list/use-list.js';
export type { VirtualColumn } from './scrolling/use-mounted-columns.js';
export type { VirtualRow } from './scrolling/use-mounted-rows.js';
export type { RowHeight } from './scrolling/use-row-sizes.js';
export type { ScrollOptions, ScrollTarget } from './scrolling/use-scroll-to.js';
export { useVirtualList, type VirtualListOptions } from './scrolling/use-virtual-list.js';
export type { VirtualListResult } from './scrolling/use-virtual-rows.js';
export { type SelectionOptions, type SelectionResult, useSelection } from './selection/use-selection.js';
export { defineColumn, type TableColumn } from './table/columns.js';
export { type TableOptions, type TableResult, useTable } from './table/use-table.js';
export type { TableCell } from './table/use-table-cells.js';
export type { TableHeader } from './table/use-table-headers.js';
export type { TableRow } from './table/use-table-rows.js';
export { mergeProps } from './props/merge-props.js';
export { useMergedRef } from './props/use-merged-ref.js';
export { useObserved } from './signals/use-observed.js';
export type { ChangeDetails } from './state/use-controllable.js';
export {
  type Density,
  type Direction,
  type Settings,
  SettingsProvider,
  type SettingsProviderProps,
  type Theme,
  useSettings,
} from './theme/settings.js';
export * from './exports-models.js';
export * from './exports-controls.js';
