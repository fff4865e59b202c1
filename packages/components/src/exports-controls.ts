export { Button, type ButtonProps } from './button/button.js';
export { type Tab, Tabs, type TabsProps } from './tabs/tabs.js';
export { ToggleButton, type ToggleButtonProps } from './toggle/toggle-button.js';
export { ToggleGroup, type ToggleGroupProps } from './toggle/toggle-group.js';
export { Toolbar, type ToolbarProps, ToolbarSeparator } from './toolbar/toolbar.js';
export { Popover, type PopoverProps } from './popover/popover.js';
export { Tooltip, type TooltipProps } from './tooltip/tooltip.js';
export { Dialog, type DialogProps } from './dialog/dialog.js';
export { Alert, type AlertProps } from './alert/alert.js';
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
export type { AlertApi, ContextMenuApi, ContextMenuTarget, MenuEntry } from '@rolltop/hooks';
export { Pagination, type PaginationProps } from './paging/pagination.js';
export { RangeSlider, type RangeSliderProps } from './slider/range-slider.js';
export { Slider, type SliderProps } from './slider/slider.js';
export { Select, type SelectProps } from './select/select.js';
export { ComboBox, type ComboBoxProps } from './combo-box/combo-box.js';
