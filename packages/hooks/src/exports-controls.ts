export { type ButtonOptions, type ButtonResult, useButton } from './button/use-button.js';
export type { Orientation } from './focus/next-by-key.js';
export { type ShortcutProps, useShortcut } from './shortcuts/use-shortcut.js';
export { type TabsOptions, type TabsResult, useTabs } from './tabs/use-tabs.js';
export { type ToggleButtonOptions, type ToggleButtonResult, useToggleButton } from './toggle/use-toggle-button.js';
export { type ToggleGroupOptions, type ToggleGroupResult, useToggleGroup } from './toggle/use-toggle-group.js';
export { type ToolbarOptions, type ToolbarResult, useToolbar } from './toolbar/use-toolbar.js';
