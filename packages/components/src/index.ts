export type { ColumnFilter, ColumnSort, Key, KeySelection } from '@rolltop/core';
export {
  type CellChange,
  type RestoredRow,
  type UndoStep,
  defineColumn,
  type ListApi,
  type TableApi,
  type TableColumn,
  type TreeApi,
  type ValueColumn,
  type EditReason,
} from '@rolltop/hooks';
export type {
  AlertApi,
  ContextMenuApi,
  ContextMenuTarget,
  LoadItems,
  MenuEntry,
  RibbonApi,
  SheetActions,
  SpreadsheetApi,
  WebViewApi,
} from '@rolltop/hooks';

export { Button, type ButtonProps } from './base/button/button.js';
export { ToggleButton, type ToggleButtonProps } from './base/button/toggle-button.js';
export { ToggleGroup, type ToggleGroupProps } from './base/button/toggle-group.js';
export { RolltopProvider, type RolltopProviderProps } from './base/theme/rolltop-provider.js';

export { Alert, type AlertProps } from './popups/alert/alert.js';
export { Dialog, type DialogContent, type DialogProps } from './popups/dialog/dialog.js';
export { ContextMenu, type ContextMenuProps } from './popups/menu/context-menu.js';
export { MenuBar, type MenuBarProps } from './popups/menu/menu-bar.js';
export { Menu, type MenuProps } from './popups/menu/menu.js';
export {
  type MenuBranchProps,
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  type MenuLeafProps,
  type MenuPartComponent,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  Submenu,
} from './popups/menu/parts.js';
export type { ContextMenuContent, ContextMenuItems } from './popups/menu/use-target-parts.js';
export { Popover, type PopoverProps } from './popups/popover/popover.js';
export { Tooltip, type TooltipProps } from './popups/popover/tooltip.js';

export { ComboBox, type ComboBoxProps } from './inputs/combo-box/combo-box.js';
export { DatePicker, type DatePickerProps } from './inputs/date-picker/date-picker.js';
export { FieldFrame, type FieldFrameProps } from './inputs/field-frame/field-frame.js';
export { NumberField, type NumberFieldProps } from './inputs/number-field/number-field.js';
export { PasswordField, type PasswordFieldProps } from './inputs/password-field/password-field.js';
export { Select, type SelectProps } from './inputs/select/select.js';
export { RangeSlider, type RangeSliderProps } from './inputs/slider/range-slider.js';
export { Slider, type SliderProps } from './inputs/slider/slider.js';
export { TextArea, type TextAreaProps } from './inputs/text-field/text-area.js';
export { TextField, type TextFieldProps } from './inputs/text-field/text-field.js';
export { CheckboxGroup, type CheckboxGroupProps } from './inputs/toggles/checkbox-group.js';
export { Checkbox, type CheckboxProps } from './inputs/toggles/checkbox.js';
export { RadioGroup, type RadioGroupProps } from './inputs/toggles/radio-group.js';
export { Switch, type SwitchProps } from './inputs/toggles/switch.js';

export { defineEditor, type EditorDefinition } from './collections/editing/define-editor.js';
export * as editors from './collections/editing/editors.js';
export type { DateEditorOptions, NumberEditorOptions, TextEditorOptions } from './collections/editing/editors.js';
export * as columnFilters from './collections/filtering/column-filters.js';
export { List, type ListProps } from './collections/list/list.js';
export { Pagination, type PaginationProps } from './collections/paging/pagination.js';
export { RowDrag, type RowDragProps } from './collections/row-drag/row-drag.js';
export { ColumnMenu, type ColumnMenuProps } from './collections/table/columns/column-menu.js';
export { Table, type TableProps } from './collections/table/table.js';
export { Tree, type TreeProps } from './collections/tree/tree.js';

export type {
  AnyFieldOptions,
  AnyFieldOptionsByName,
  ControlProps,
  ControlsByKind,
  FieldControl,
  FieldOptionsByName,
} from './forms/form/field-options.js';
export { Field, type FieldProps } from './forms/form/field.js';
export { FormSection, type FormSectionProps } from './forms/form/form-section.js';
export { Form, type FormProps } from './forms/form/form.js';
export { type FieldsIn, typedField, type TypedField } from './forms/form/typed-field.js';
export { IssueBadge, type IssueBadgeProps } from './forms/issues/issue-badge.js';
export { IssueLabel, type IssueLabelProps } from './forms/issues/issue-label.js';
export { IssueSummary, type IssueSummaryProps } from './forms/issues/issue-summary.js';
export { Login, type LoginProps } from './forms/login/login.js';

export type { SheetRenderers } from './spreadsheet/sheet/sheet-row.js';
export { Spreadsheet, type SpreadsheetProps } from './spreadsheet/sheet/spreadsheet.js';

export { type Tab, Tabs, type TabsProps } from './desktop/bars/tabs.js';
export { Toolbar, type ToolbarProps, ToolbarSeparator } from './desktop/bars/toolbar.js';
export { Embed, type EmbedProps } from './desktop/embed/embed.js';
export { mountControl, type MountedControl } from './desktop/embed/mount-control.js';
export { Gallery, type GalleryProps } from './desktop/gallery/gallery.js';
export { RibbonButton, type RibbonButtonProps } from './desktop/ribbon/ribbon-button.js';
export { RibbonGroup, type RibbonGroupProps } from './desktop/ribbon/ribbon-group.js';
export {
  type RibbonButtonSize,
  RibbonColumn,
  type RibbonLayoutProps,
  RibbonRow,
} from './desktop/ribbon/ribbon-layout.js';
export {
  RibbonMenuButton,
  type RibbonMenuButtonProps,
  RibbonSplitButton,
  type RibbonSplitButtonProps,
} from './desktop/ribbon/ribbon-menu-button.js';
export { RibbonTab, type RibbonTabProps } from './desktop/ribbon/ribbon-tab.js';
export { Ribbon, type RibbonProps } from './desktop/ribbon/ribbon.js';
export { WebView, type WebViewProps } from './desktop/web-view/web-view.js';
