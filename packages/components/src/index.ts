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
} from '@rolltop/hooks';
export type {
  AlertApi,
  ContextMenuApi,
  ContextMenuTarget,
  MenuEntry,
  RibbonApi,
  SpreadsheetApi,
  WebViewApi,
} from '@rolltop/hooks';
export { Alert, type AlertProps } from './alert/alert.js';
export { Button, type ButtonProps } from './button/button.js';
export { CheckboxGroup, type CheckboxGroupProps } from './checkbox/checkbox-group.js';
export { Checkbox, type CheckboxProps } from './checkbox/checkbox.js';
export { ColumnMenu, type ColumnMenuProps } from './columns/column-menu.js';
export { ComboBox, type ComboBoxProps } from './combo-box/combo-box.js';
export { DatePicker, type DatePickerProps } from './date-picker/date-picker.js';
export { Dialog, type DialogProps } from './dialog/dialog.js';
export { defineEditor, type EditorDefinition } from './editing/define-editor.js';
export * as editors from './editing/editors.js';
export { Embed, type EmbedProps } from './embed/embed.js';
export { mountControl, type MountedControl } from './embed/mount-control.js';
export { FieldFrame, type FieldFrameProps } from './field-frame/field-frame.js';
export * as columnFilters from './filtering/column-filters.js';
export type { ControlProps, FieldOptionsByName } from './form/field-options.js';
export { Field, type FieldProps } from './form/field.js';
export { FormSection, type FormSectionProps } from './form/form-section.js';
export { Form, type FormProps } from './form/form.js';
export { Gallery, type GalleryProps } from './gallery/gallery.js';
export { IssueBadge, type IssueBadgeProps } from './issues/issue-badge.js';
export { IssueLabel, type IssueLabelProps } from './issues/issue-label.js';
export { IssueSummary, type IssueSummaryProps } from './issues/issue-summary.js';
export { List, type ListProps } from './list/list.js';
export { Login, type LoginProps } from './login/login.js';
export { ContextMenu, type ContextMenuProps } from './menu/context-menu.js';
export { MenuBar, type MenuBarProps } from './menu/menu-bar.js';
export { Menu, type MenuProps } from './menu/menu.js';
export {
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  Submenu,
} from './menu/parts.js';
export { NumberField, type NumberFieldProps } from './number-field/number-field.js';
export { Pagination, type PaginationProps } from './paging/pagination.js';
export { PasswordField, type PasswordFieldProps } from './password-field/password-field.js';
export { Popover, type PopoverProps } from './popover/popover.js';
export { RadioGroup, type RadioGroupProps } from './radio-group/radio-group.js';
export { RibbonButton, type RibbonButtonProps } from './ribbon/ribbon-button.js';
export { RibbonGroup, type RibbonGroupProps } from './ribbon/ribbon-group.js';
export { RibbonColumn, RibbonRow } from './ribbon/ribbon-layout.js';
export {
  RibbonMenuButton,
  type RibbonMenuButtonProps,
  RibbonSplitButton,
  type RibbonSplitButtonProps,
} from './ribbon/ribbon-menu-button.js';
export { RibbonTab, type RibbonTabProps } from './ribbon/ribbon-tab.js';
export { Ribbon, type RibbonProps } from './ribbon/ribbon.js';
export { RowDrag, type RowDragProps } from './row-drag/row-drag.js';
export { Select, type SelectProps } from './select/select.js';
export { RangeSlider, type RangeSliderProps } from './slider/range-slider.js';
export { Slider, type SliderProps } from './slider/slider.js';
export { Spreadsheet, type SpreadsheetProps } from './spreadsheet/spreadsheet.js';
export { Switch, type SwitchProps } from './switch/switch.js';
export { Table, type TableProps } from './table/table.js';
export { type Tab, Tabs, type TabsProps } from './tabs/tabs.js';
export { TextArea, type TextAreaProps } from './text-area/text-area.js';
export { TextField, type TextFieldProps } from './text-field/text-field.js';
export { RolltopProvider, type RolltopProviderProps } from './theme/rolltop-provider.js';
export { ToggleButton, type ToggleButtonProps } from './toggle/toggle-button.js';
export { ToggleGroup, type ToggleGroupProps } from './toggle/toggle-group.js';
export { Toolbar, type ToolbarProps, ToolbarSeparator } from './toolbar/toolbar.js';
export { Tooltip, type TooltipProps } from './tooltip/tooltip.js';
export { Tree, type TreeProps } from './tree/tree.js';
export { WebView, type WebViewProps } from './web-view/web-view.js';
