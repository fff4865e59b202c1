export { type AlertApi, type AlertContent, type AlertOptions, type AlertResult, useAlert } from './alert/use-alert.js';
export { type ButtonOptions, type ButtonResult, useButton } from './button/use-button.js';
export {
  type CheckboxGroupOptions,
  type CheckboxGroupResult,
  useCheckboxGroup,
} from './checkbox/use-checkbox-group.js';
export { type CheckboxOptions, type CheckboxResult, useCheckbox } from './checkbox/use-checkbox.js';
export { type CheckState, type CheckStateOptions, useCheck } from './checks/use-check.js';
export type { ChoiceDetails, OptionState } from './choosing/choice-options.js';
export type { ListOption } from './choosing/use-option-list.js';
export type { CollectionApi, ItemEntry } from './collection/use-collection.js';
export type { OwnKey } from './collection/use-keyed-items.js';
export {
  type ColumnSelectionOptions,
  type ColumnSelectionResult,
  useColumnSelection,
} from './column-selection/use-column-selection.js';
export type { ColumnControl } from './columns/column-control.js';
export type { HeaderGroupRow } from './columns/header-groups.js';
export { useColumnMenu } from './columns/use-column-menu.js';
export type { ComboBoxOptions } from './combo-box/combo-box-options.js';
export { type ComboBoxResult, useComboBox } from './combo-box/use-combo-box.js';
export type { Command } from './commands/command.js';
export { type CommandButtonResult, useCommandButton } from './commands/use-command-button.js';
export { type CommandsOptions, useCommands } from './commands/use-commands.js';
export type { DatePickerCalendar } from './date-picker/use-calendar.js';
export { type DatePickerOptions, type DatePickerResult, useDatePicker } from './date-picker/use-date-picker.js';
export { type DialogOptions, type DialogResult, useDialog } from './dialog/use-dialog.js';
export type { DragOutcome } from './drag/session.js';
export type { DropDetails, DropEffect } from './drag/targets.js';
export { type DragOptions, type DragResult, useDrag } from './drag/use-drag.js';
export { type DropOptions, type DropResult, useDrop } from './drag/use-drop.js';
export type { CellDraft, CellEdit, CellEditor, EditEnding } from './editing/cell-editor.js';
export type { CellChange, RestoredRow, UndoStep } from './editing/editing-options.js';
export { type CellEditorResult, type EditorControl, useCellEditor } from './editing/use-cell-editor.js';
export { type ChoiceEditorResult, useChoiceEditor } from './editing/use-choice-editor.js';
export { type EmbedOptions, type EmbedResult, useEmbed } from './embed/use-embed.js';
export { useSignalValues, type ValuesOrSignals } from './embed/use-signal-values.js';
export type { MountWidget } from './embed/widget.js';
export {
  type FieldFrameOptions,
  type FieldFrameResult,
  type FieldIssue,
  useFieldFrame,
} from './field-frame/use-field-frame.js';
export type { FilterControl, FilterPanel } from './filtering/filter-panel.js';
export { type ChecklistResult, useChecklist } from './filtering/use-checklist.js';
export { type FilterPanelResult, useFilterPanel } from './filtering/use-filter-panel.js';
export { type FocusWithinOptions, type FocusWithinResult, useFocusWithin } from './focus-within/use-focus-within.js';
export type { Orientation } from './focus/next-by-key.js';
export {
  FormScopeProvider,
  type FormScopeProviderProps,
  type ScopedFieldResult,
  useScopedField,
} from './form/form-scope.js';
export { type FieldControlResult, useFieldControl } from './form/use-field-control.js';
export { type FieldHelpResult, useFieldHelp } from './form/use-field-help.js';
export { type FieldListResult, useFieldList } from './form/use-field-list.js';
export { type FormFieldResult, useFormField } from './form/use-form-field.js';
export { type FormSectionOptions, type FormSectionResult, useFormSection } from './form/use-form-section.js';
export { type FormOptions, type FormResult, useForm } from './form/use-form.js';
export { useLeaveWarning } from './form/use-leave-warning.js';
export type { GalleryOption } from './gallery/use-gallery-list.js';
export { type GalleryOptions, type GalleryResult, useGallery } from './gallery/use-gallery.js';
export { type IssueSource, type IssuesResult, useIssues } from './issues/use-issues.js';
export type { ItemsResult, ListItemState, ListRow } from './list/use-items.js';
export { type ListApi, type ListOptions, type ListResult, useList } from './list/use-list.js';
export { type LoginOptions, type LoginResult, useLogin } from './login/use-login.js';
export type { ContextMenuPlace, ContextMenuTarget } from './menu/context-target.js';
export type {
  MenuActionDetails,
  MenuActionEntry,
  MenuCheckboxEntry,
  MenuEntry,
  MenuGroupEntry,
  MenuRadioEntry,
  MenuRadioGroupEntry,
  MenuSeparatorEntry,
  SubmenuEntry,
} from './menu/entries.js';
export type { MenuGroupNode, MenuItemNode, MenuNode } from './menu/nodes.js';
export type { OpenMenu } from './menu/open-menu.js';
export {
  type ContextMenuApi,
  type ContextMenuOptions,
  type ContextMenuResult,
  useContextMenu,
} from './menu/use-context-menu.js';
export { type MenuBarOptions, type MenuBarResult, useMenuBar } from './menu/use-menu-bar.js';
export { type MenuListResult, useMenuList } from './menu/use-menu-list.js';
export { type MenuOptions, type MenuResult, useMenu } from './menu/use-menu.js';
export { useWording } from './messages/use-wording.js';
export { type NumberFieldOptions, type NumberFieldResult, useNumberField } from './number-field/use-number-field.js';
export {
  type PageControlProps,
  type PaginationOptions,
  type PaginationResult,
  usePagination,
} from './paging/use-pagination.js';
export {
  type PasswordFieldOptions,
  type PasswordFieldResult,
  usePasswordField,
} from './password-field/use-password-field.js';
export { type PopoverOptions, type PopoverResult, usePopover } from './popover/use-popover.js';
export type { DismissReason } from './popup/dismissal.js';
export type { Placement } from './popup/place.js';
export { type PopupOptions, type PopupResult, usePopup } from './popup/use-popup.js';
export type { ElementProps } from './props/element-props.js';
export { mergeProps } from './props/merge-props.js';
export { useMergedRef } from './props/use-merged-ref.js';
export { type RadioGroupOptions, type RadioGroupResult, useRadioGroup } from './radio-group/use-radio-group.js';
export { RibbonContext } from './ribbon/ribbon-context.js';
export { useRibbonButton } from './ribbon/use-ribbon-button.js';
export { type RibbonMenuOptions, useRibbonMenu } from './ribbon/use-ribbon-menu.js';
export { type RibbonGroupOptions, type RibbonGroupResult, useRibbonGroup } from './ribbon/use-ribbon-group.js';
export { type RibbonPanelResult, useRibbonPanel } from './ribbon/use-ribbon-panel.js';
export { type RibbonApi, type RibbonOptions, type RibbonResult, useRibbon } from './ribbon/use-ribbon.js';
export { type RowDragOptions, type RowDragResult, type RowMove, useRowDrag } from './row-drag/use-row-drag.js';
export type { MissingRow } from './row-source/missing-row.js';
export type { VirtualColumn } from './scrolling/use-mounted-columns.js';
export type { VirtualRow } from './scrolling/use-mounted-rows.js';
export type { RowHeight } from './scrolling/use-row-sizes.js';
export type { ScrollOptions, ScrollTarget } from './scrolling/use-scroll-to.js';
export { useVirtualList, type VirtualListOptions } from './scrolling/use-virtual-list.js';
export type { VirtualListResult } from './scrolling/use-virtual-rows.js';
export { type SelectOptions, type SelectResult, useSelect } from './select/use-select.js';
export { type SelectionOptions, type SelectionResult, useSelection } from './selection/use-selection.js';
export { useShortcutText } from './shortcuts/use-shortcut-text.js';
export { type ShortcutResult, useShortcut } from './shortcuts/use-shortcut.js';
export { useObserved } from './signals/use-observed.js';
export type { SliderReason } from './slider/use-gesture.js';
export {
  type RangeChangeDetails,
  type RangeSliderOptions,
  type RangeSliderResult,
  useRangeSlider,
} from './slider/use-range-slider.js';
export type { SliderTick } from './slider/use-slider-track.js';
export { type SliderOptions, type SliderResult, useSlider } from './slider/use-slider.js';
export type { SpreadsheetCell, SpreadsheetHeader, SpreadsheetRow } from './spreadsheet/drawing/parts.js';
export type { SpreadsheetPicker, SpreadsheetApi, SpreadsheetOptions } from './spreadsheet/options.js';
export type { SpreadsheetFilter } from './spreadsheet/use-sheet-filter.js';
export { useSheetSummary } from './spreadsheet/use-sheet-summary.js';
export { type SpreadsheetResult, useSpreadsheet } from './spreadsheet/use-spreadsheet.js';
export type { ChangeDetails } from './state/use-controllable.js';
export type { SummaryColumn } from './summaries/summary-column.js';
export type { Exclusions } from './summaries/use-exclusions.js';
export { type SwitchOptions, type SwitchResult, useSwitch } from './switch/use-switch.js';
export { defineColumn, type TableColumn } from './table/columns.js';
export type { TableApi, TableOptions } from './table/table-options.js';
export type { TableResult } from './table/table-result.js';
export type { TableCell } from './table/use-table-cells.js';
export type { TableFooter } from './table/use-table-footer.js';
export type { TableHeader } from './table/use-table-headers.js';
export type { TableRow } from './table/use-table-rows.js';
export { useTable } from './table/use-table.js';
export { type TabsOptions, type TabsResult, useTabs } from './tabs/use-tabs.js';
export { type TextFieldOptions, type TextFieldResult, useTextField } from './text-field/use-text-field.js';
export type { TextFilter } from './text-filter/text-filter.js';
export { type TextFilterDetails, type TextFilterOptions, useTextFilter } from './text-filter/use-text-filter.js';
export {
  type Density,
  type Direction,
  type Settings,
  SettingsProvider,
  type SettingsProviderProps,
  type Theme,
  useSettings,
} from './theme/settings.js';
export { type ToggleButtonOptions, type ToggleButtonResult, useToggleButton } from './toggle/use-toggle-button.js';
export { type ToggleGroupOptions, type ToggleGroupResult, useToggleGroup } from './toggle/use-toggle-group.js';
export { type ToolbarOptions, type ToolbarResult, useToolbar } from './toolbar/use-toolbar.js';
export { type TooltipOptions, type TooltipResult, useTooltip } from './tooltip/use-tooltip.js';
export type { Branch } from './tree/branch.js';
export {
  type TreeApi,
  type TreeItemState,
  type TreeOptions,
  type TreeResult,
  type TreeRow,
  useTree,
} from './tree/use-tree.js';
export { type FieldResult, useField } from './view-models/use-field.js';
export { useViewModel, ViewModelProvider, type ViewModelProviderProps } from './view-models/use-view-model.js';
export {
  useWebView,
  type WebViewApi,
  type WebViewOptions,
  type WebViewPage,
  type WebViewResult,
} from './web-view/use-web-view.js';
export { WebViewError } from './web-view/web-view-error.js';
