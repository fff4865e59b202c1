export { type ButtonOptions, type ButtonResult, useButton } from './button/use-button.js';
export type { Orientation } from './focus/next-by-key.js';
export { type ShortcutProps, useShortcut } from './shortcuts/use-shortcut.js';
export { type TabsOptions, type TabsResult, useTabs } from './tabs/use-tabs.js';
export { type ToggleButtonOptions, type ToggleButtonResult, useToggleButton } from './toggle/use-toggle-button.js';
export { type ToggleGroupOptions, type ToggleGroupResult, useToggleGroup } from './toggle/use-toggle-group.js';
export { type ToolbarOptions, type ToolbarResult, useToolbar } from './toolbar/use-toolbar.js';
export { useShortcutText } from './shortcuts/use-shortcut-text.js';
export type { DismissReason } from './popup/dismissal.js';
export type { Placement } from './popup/place.js';
export { type ElementProps, type PopupOptions, type PopupResult, usePopup } from './popup/use-popup.js';
export { type PopoverOptions, type PopoverResult, usePopover } from './popover/use-popover.js';
export { type DialogOptions, type DialogResult, useDialog } from './dialog/use-dialog.js';
export { type TooltipOptions, type TooltipResult, useTooltip } from './tooltip/use-tooltip.js';
export { type AlertApi, type AlertContent, type AlertOptions, type AlertResult, useAlert } from './alert/use-alert.js';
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
export {
  type PageControlProps,
  type PaginationOptions,
  type PaginationResult,
  usePagination,
} from './paging/use-pagination.js';
export type { SliderReason } from './slider/use-gesture.js';
export {
  type RangeChangeDetails,
  type RangeSliderOptions,
  type RangeSliderResult,
  useRangeSlider,
} from './slider/use-range-slider.js';
export type { SliderTick } from './slider/use-slider-track.js';
export { type SliderOptions, type SliderResult, useSlider } from './slider/use-slider.js';
export type { ChoiceDetails, OptionState } from './choosing/choice-options.js';
export type { ListOption } from './choosing/use-option-list.js';
export { type SelectOptions, type SelectResult, useSelect } from './select/use-select.js';
export type { ComboBoxOptions } from './combo-box/combo-box-options.js';
export { type ComboBoxResult, useComboBox } from './combo-box/use-combo-box.js';
