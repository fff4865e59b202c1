export { fieldOptionsAt } from '@rolltop/core/internal/forms';

export { type ButtonOptions, type ButtonResult, useButton } from './base/button/use-button.js';
export { type ToggleButtonOptions, type ToggleButtonResult, useToggleButton } from './base/button/use-toggle-button.js';
export {
  type MultipleToggleGroupOptions,
  type SingleToggleGroupOptions,
  type ToggleGroupOptions,
  type ToggleGroupResult,
  useToggleGroup,
} from './base/button/use-toggle-group.js';
export type { DragOutcome } from './base/drag/session.js';
export type { DropDetails, DropEffect } from './base/drag/targets.js';
export { type DragOptions, type DragResult, useDrag } from './base/drag/use-drag.js';
export { type DropOptions, type DropResult, useDrop } from './base/drag/use-drop.js';
export type { Orientation } from './base/focus/next-by-key.js';
export { type FocusWithinOptions, type FocusWithinResult, useFocusWithin } from './base/focus/use-focus-within.js';
export type { OwnKey } from './base/items/use-keyed-items.js';
export {
  type Density,
  type Direction,
  type Settings,
  SettingsProvider,
  type SettingsProviderProps,
  type Theme,
  useSettings,
} from './base/messages/settings.js';
export { useWording } from './base/messages/use-wording.js';
export type { ElementProps } from './base/props/element-props.js';
export type { ButtonElementProps } from './base/props/element-props.js';
export type { IssueMarkProps, IssuesProps } from './base/props/mark-props.js';
export { mergeProps } from './base/props/merge-props.js';
export { useMergedRef } from './base/props/use-merged-ref.js';
export type { VirtualColumn } from './base/scrolling/use-mounted-columns.js';
export type { VirtualRow } from './base/scrolling/use-mounted-rows.js';
export type { RowHeight } from './base/scrolling/use-row-sizes.js';
export type { ScrollCommands, ScrollOptions, ScrollTarget, ScrollToRow } from './base/scrolling/use-scroll-to.js';
export { useVirtualList, type VirtualListOptions } from './base/scrolling/use-virtual-list.js';
export type { ScrollElementProps, VirtualListResult } from './base/scrolling/use-virtual-rows.js';
export { useShortcutText } from './base/shortcuts/use-shortcut-text.js';
export { type ShortcutResult, useShortcut } from './base/shortcuts/use-shortcut.js';
export { useObserved } from './base/signals/use-observed.js';
export type { ChangeDetails } from './base/state/use-controllable.js';

export {
  type AlertApi,
  type AlertCloseReason,
  type AlertContent,
  type AlertOptions,
  type AlertResult,
  useAlert,
} from './popups/alert/use-alert.js';
export { type DialogOptions, type DialogResult, useDialog } from './popups/dialog/use-dialog.js';
export type { ContextMenuPlace, ContextMenuTarget } from './popups/menu/context-target.js';
export type {
  MenuActionDetails,
  MenuActionEntry,
  MenuActionReason,
  MenuCheckboxEntry,
  MenuEntry,
  MenuGroupEntry,
  MenuRadioEntry,
  MenuRadioGroupEntry,
  MenuSeparatorEntry,
  SubmenuEntry,
} from './popups/menu/entries.js';
export type { MenuGroupNode, MenuItemNode, MenuNode } from './popups/menu/nodes.js';
export type { MenuCloseReason, MenuFocus, OpenMenu } from './popups/menu/open-menu.js';
export {
  type ContextMenuApi,
  type ContextMenuEntries,
  type ContextMenuOpenReason,
  type ContextMenuOptions,
  type ContextMenuResult,
  useContextMenu,
} from './popups/menu/use-context-menu.js';
export { type MenuBarOptions, type MenuBarResult, useMenuBar } from './popups/menu/use-menu-bar.js';
export { type MenuListResult, useMenuList } from './popups/menu/use-menu-list.js';
export { type MenuOptions, type MenuResult, useMenu } from './popups/menu/use-menu.js';
export { type PopoverOptions, type PopoverResult, usePopover } from './popups/popover/use-popover.js';
export {
  type TooltipOptions,
  type TooltipReason,
  type TooltipResult,
  useTooltip,
} from './popups/popover/use-tooltip.js';
export type { DismissReason } from './popups/popup/dismissal.js';
export type { Placement, PlacementSide } from './popups/popup/position-popup.js';
export { type PopupOptions, type PopupResult, usePopup } from './popups/popup/use-popup.js';

export type { ChoiceDetails, ChoiceReason, ListOpenReason, OptionState } from './inputs/choice/choice-options.js';
export type { ListOption } from './inputs/choice/use-option-list.js';
export {
  type ColumnSelectionOptions,
  type ColumnSelectionOptions as TextBlockSelectionOptions,
  type ColumnSelectionOverlay,
  type ColumnSelectionResult,
  type ColumnSelectionResult as TextBlockSelectionResult,
  useColumnSelection,
  useColumnSelection as useTextBlockSelection,
} from './inputs/column-selection/use-column-selection.js';
export type { ComboBoxOptions, ComboBoxValue } from './inputs/combo-box/combo-box-options.js';
export { type ComboBoxResult, useComboBox } from './inputs/combo-box/use-combo-box.js';
export type { LoadItems } from './inputs/combo-box/use-loaded-items.js';
export type { ComboBoxStatus } from './inputs/combo-box/use-suggestions.js';
export type { CalendarSelect } from './inputs/date-picker/month-controls.js';
export type { DatePickerCalendar, DatePickerDay } from './inputs/date-picker/use-calendar.js';
export { type DatePickerOptions, type DatePickerResult, useDatePicker } from './inputs/date-picker/use-date-picker.js';
export {
  type FieldFrameIssue,
  type FieldFrameOptions,
  type FieldFrameResult,
  type FieldIssue,
  useFieldFrame,
} from './inputs/field-frame/use-field-frame.js';
export {
  type NumberFieldOptions,
  type NumberFieldResult,
  useNumberField,
} from './inputs/number-field/use-number-field.js';
export {
  type PasswordFieldOptions,
  type PasswordFieldResult,
  usePasswordField,
} from './inputs/password-field/use-password-field.js';
export { type SelectOptions, type SelectResult, useSelect } from './inputs/select/use-select.js';
export {
  type RangeChangeDetails,
  type RangeSliderOptions,
  type RangeSliderResult,
  useRangeSlider,
} from './inputs/slider/use-range-slider.js';
export type { SliderReason } from './inputs/slider/use-slider-gesture.js';
export type { SliderPartProps, SliderTick } from './inputs/slider/use-slider-track.js';
export { type SliderOptions, type SliderResult, useSlider } from './inputs/slider/use-slider.js';
export { type TextFieldOptions, type TextFieldResult, useTextField } from './inputs/text-field/use-text-field.js';
export type { TextFilter, TextFilterContext, TextSource } from './inputs/text-filter/text-filter.js';
export {
  type TextFilterDetails,
  type TextFilterOptions,
  useTextFilter,
  type TextFilterOptions as RestrictedInputOptions,
  useTextFilter as useRestrictedInput,
} from './inputs/text-filter/use-text-filter.js';
export type { TextElement } from './inputs/text-filter/watch-insertions.js';
export {
  type CheckboxGroupOptions,
  type CheckboxGroupResult,
  useCheckboxGroup,
} from './inputs/toggles/use-checkbox-group.js';
export { type CheckboxOptions, type CheckboxResult, useCheckbox } from './inputs/toggles/use-checkbox.js';
export type { ChoiceGroupItem } from './inputs/toggles/use-choice-group.js';
export { type RadioGroupOptions, type RadioGroupResult, useRadioGroup } from './inputs/toggles/use-radio-group.js';
export { type SwitchOptions, type SwitchResult, useSwitch } from './inputs/toggles/use-switch.js';
export type { TypingReason } from './inputs/typed-value/use-typed-value.js';

export type { RestoredRow } from './collections/collection/records.js';
export type { BoxElementProps } from './collections/collection/use-collection-root.js';
export type { CollectionApi, ItemEntry } from './collections/collection/use-collection.js';
export type { CellDraft, CellEdit, CellEditor, EditEnding } from './collections/editing/cell-editor.js';
export type { CellChange, EditReason, UndoStep } from './collections/editing/editing-options.js';
export { type CellEditorResult, type EditorControl, useCellEditor } from './collections/editing/use-cell-editor.js';
export { type ChoiceEditorResult, useChoiceEditor } from './collections/editing/use-choice-editor.js';
export type { FilterControl, FilterPanel } from './collections/filtering/filter-panel.js';
export { type ChecklistItem, type ChecklistResult, useChecklist } from './collections/filtering/use-checklist.js';
export {
  type FilterInputOptions,
  type FilterPanelResult,
  type FilterRangeOptions,
  useFilterPanel,
} from './collections/filtering/use-filter-panel.js';
export type { ItemsResult, ListItemState, ListRow } from './collections/list/use-items.js';
export { type ListApi, type ListOptions, type ListResult, useList } from './collections/list/use-list.js';
export {
  type PageChangeReason,
  type PageControlProps,
  type PaginationArrow,
  type PaginationOptions,
  type PaginationResult,
  usePagination,
} from './collections/paging/use-pagination.js';
export type { RowDragCollectionApi } from './collections/row-drag/drag-context.js';
export type { RowDropIndicator } from './collections/row-drag/indicator.js';
export {
  type RowDragOptions,
  type RowDragResult,
  type RowMove,
  useRowDrag,
} from './collections/row-drag/use-row-drag.js';
export type { MissingRow } from './collections/row-source/missing-row.js';
export { type SelectionOptions, type SelectionResult, useSelection } from './collections/selection/use-selection.js';
export type { ColumnAlign } from './collections/table/cell-text.js';
export type { TableCheckboxProps } from './collections/table/columns/checkbox-column.js';
export type { ColumnControl } from './collections/table/columns/column-control.js';
export {
  defineColumn,
  type FieldColumn,
  type TableColumn,
  type ValueColumn,
} from './collections/table/columns/define-column.js';
export type { HeaderGroupRow } from './collections/table/columns/header-groups.js';
export { useColumnMenu } from './collections/table/columns/use-column-menu.js';
export type { SummaryColumn } from './collections/table/summaries/summary-column.js';
export type { Exclusions } from './collections/table/summaries/use-exclusions.js';
export type { TableApi, TableOptions } from './collections/table/table-options.js';
export type { TableResult } from './collections/table/table-result.js';
export type { TableCell, TableCellProps } from './collections/table/use-table-cells.js';
export type { TableFooter } from './collections/table/use-table-footer.js';
export type { TableHeader } from './collections/table/use-table-headers.js';
export type { TableRow } from './collections/table/use-table-rows.js';
export type {
  ColumnLayoutChangeReason,
  FiltersChangeReason,
  SortChangeReason,
} from './collections/table/use-table-state.js';
export { useTable } from './collections/table/use-table.js';
export type { Branch, BranchControlProps } from './collections/tree/branch.js';
export type { ExpansionReason } from './collections/tree/tree-options.js';
export {
  type TreeApi,
  type TreeItemState,
  type TreeOptions,
  type TreeResult,
  type TreeRow,
  useTree,
} from './collections/tree/use-tree.js';

export { type CheckState, type CheckStateOptions, useCheck } from './forms/checks/use-check.js';
export {
  FormScopeProvider,
  type FormScopeProviderProps,
  type ScopedFieldResult,
  useScopedField,
} from './forms/form/form-scope.js';
export { type FieldControlResult, useFieldControl } from './forms/form/use-field-control.js';
export { type FieldHelpResult, useFieldHelp } from './forms/form/use-field-help.js';
export { type FieldListResult, type FieldListRow, useFieldList } from './forms/form/use-field-list.js';
export { type FormFieldResult, useFormField } from './forms/form/use-form-field.js';
export { type FormSectionOptions, type FormSectionResult, useFormSection } from './forms/form/use-form-section.js';
export { type FormOptions, type FormResult, useForm } from './forms/form/use-form.js';
export { useLeaveWarning } from './forms/form/use-leave-warning.js';
export { type IssueSource, type IssuesResult, type IssueSummaryEntry, useIssues } from './forms/issues/use-issues.js';
export { type LoginOptions, type LoginResult, useLogin } from './forms/login/use-login.js';
export type { FieldInputProps, NativeFieldElement } from './forms/view-models/field-props.js';
export { type FieldResult, type FieldResultFor, useField } from './forms/view-models/use-field.js';
export {
  type AnyViewModel,
  useViewModel,
  ViewModelProvider,
  type ViewModelProviderProps,
} from './forms/view-models/use-view-model.js';

export type {
  SpreadsheetCell,
  SpreadsheetFilterButton,
  SpreadsheetHeader,
  SpreadsheetPartProps,
  SpreadsheetRow,
} from './spreadsheet/sheet/drawing/parts.js';
export type {
  SheetActions,
  SheetEditingReason,
  SheetOffset,
  SheetResize,
  SheetSelectionReason,
  SpreadsheetApi,
  SpreadsheetOptions,
  SpreadsheetPicker,
} from './spreadsheet/sheet/options.js';
export type { SpreadsheetFilter } from './spreadsheet/sheet/use-sheet-filter.js';
export { useSheetSummary } from './spreadsheet/sheet/use-sheet-summary.js';
export { type SpreadsheetResult, useSpreadsheet } from './spreadsheet/sheet/use-spreadsheet.js';

export { type TabsOptions, type TabsResult, useTabs } from './desktop/bars/use-tabs.js';
export { type ToolbarOptions, type ToolbarResult, useToolbar } from './desktop/bars/use-toolbar.js';
export type { Command } from './desktop/commands/command.js';
export { type CommandButtonResult, useCommandButton } from './desktop/commands/use-command-button.js';
export { type CommandsOptions, useCommands } from './desktop/commands/use-commands.js';
export { type EmbedOptions, type EmbedResult, useEmbed } from './desktop/embed/use-embed.js';
export { useSignalValues, type ValuesOrSignals } from './desktop/embed/use-signal-values.js';
export type { EmbedWidget, EmbedWidgetContext, MountWidget } from './desktop/embed/widget.js';
export type { GalleryOption } from './desktop/gallery/use-gallery-list.js';
export {
  type GalleryCategory,
  type GalleryChangeDetails,
  type GalleryOptions,
  type GalleryResult,
  useGallery,
} from './desktop/gallery/use-gallery.js';
export { RibbonContext, type RibbonScope } from './desktop/ribbon/ribbon-context.js';
export type { RibbonKeyTips } from './desktop/ribbon/use-key-tips.js';
export { useRibbonButton } from './desktop/ribbon/use-ribbon-button.js';
export { type RibbonGroupOptions, type RibbonGroupResult, useRibbonGroup } from './desktop/ribbon/use-ribbon-group.js';
export { type RibbonMenuOptions, useRibbonMenu } from './desktop/ribbon/use-ribbon-menu.js';
export { type RibbonPanelResult, useRibbonPanel } from './desktop/ribbon/use-ribbon-panel.js';
export {
  type RibbonApi,
  type RibbonCollapseReason,
  type RibbonOptions,
  type RibbonResult,
  useRibbon,
} from './desktop/ribbon/use-ribbon.js';
export type { WebViewExposedFunctions } from './desktop/web-view/connection.js';
export type { WebViewPermission } from './desktop/web-view/frame-source.js';
export type { WebViewFailureCode, WebViewState } from './desktop/web-view/session.js';
export {
  useWebView,
  type WebViewApi,
  type WebViewOptions,
  type WebViewPage,
  type WebViewResult,
} from './desktop/web-view/use-web-view.js';
export { WebViewError } from './desktop/web-view/web-view-error.js';
