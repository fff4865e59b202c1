export { Button, type ButtonProps } from './button/button.js';
export { type Tab, Tabs, type TabsProps } from './tabs/tabs.js';
export { ToggleButton, type ToggleButtonProps } from './toggle/toggle-button.js';
export { ToggleGroup, type ToggleGroupProps } from './toggle/toggle-group.js';
export { Toolbar, type ToolbarProps, ToolbarSeparator } from './toolbar/toolbar.js';
