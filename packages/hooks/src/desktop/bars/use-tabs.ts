'use client';

import { type ButtonHTMLAttributes, type HTMLAttributes, useId } from 'react';
import type { Orientation } from '../../base/focus/next-by-key.js';
import { type RovingFocusProps, useRovingFocus } from '../../base/focus/use-roving-focus.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';

export interface TabsOptions<Id extends string = string> {
  /** The tabs, in order. */
  items: readonly { readonly id: Id; readonly disabled?: boolean }[];
  /** The id of the selected tab, for controlled use. @defaultValue uncontrolled */
  value?: Id;
  /** The id of the tab that shows at first. @defaultValue the first enabled tab */
  defaultValue?: NoInfer<Id>;
  /** Called when the user chooses another tab. @defaultValue none */
  onValueChange?: (id: Id, details: ChangeDetails<'press'>) => void;
  /** Whether arrow keys select the tab that they focus, or leave that to Enter and Space. @defaultValue 'automatic' */
  activation?: 'automatic' | 'manual';
  /** The direction that the tabs run in. @defaultValue 'horizontal' */
  orientation?: Orientation;
}

export interface TabsResult<Id extends string = string> {
  /** The id of the tab that shows, if any can. */
  value: Id | undefined;
  tabListProps: HTMLAttributes<HTMLElement> & RovingFocusProps;
  /** For a tab's `<button>`. */
  getTabProps: (id: Id) => ButtonHTMLAttributes<HTMLElement>;
  /** For a tab's panel. Those that do not show are hidden, and need not be rendered. */
  getPanelProps: (id: Id) => HTMLAttributes<HTMLElement>;
}

/** Tabs and their panels. If the chosen tab is not among `items`, the first enabled one shows and no change fires. */
export function useTabs<Id extends string>(options: TabsOptions<Id>): TabsResult<Id> {
  const { items: tabs, activation = 'automatic', orientation = 'horizontal' } = options;
  const [chosen, choose] = useControllable<Id | undefined, ChangeDetails<'press'>>(
    options.value,
    options.defaultValue,
    (id, details) => options.onValueChange?.(id!, details),
  );
  const value = (tabs.find((tab) => tab.id === chosen) ?? tabs.find((tab) => !tab.disabled))?.id;
  const rovingProps = useRovingFocus({
    axis: orientation,
    entry: '[aria-selected=true]',
    onMove: activation === 'automatic' ? (tab) => tab.click() : undefined,
  });
  const prefix = useId();
  const idOf = (part: string, id: Id): string => `${prefix}${part}-${encodeURIComponent(id)}`;

  return {
    value,
    tabListProps: { ...rovingProps, role: 'tablist', 'aria-orientation': orientation },
    getTabProps: (id) => ({
      id: idOf('tab', id),
      type: 'button',
      role: 'tab',
      disabled: tabs.find((tab) => tab.id === id)?.disabled,
      'aria-selected': id === value,
      'aria-controls': id === value ? idOf('panel', id) : undefined,
      onClick() {
        if (id !== value) choose(id, { reason: 'press' });
      },
    }),
    getPanelProps: (id) => ({
      id: idOf('panel', id),
      role: 'tabpanel',
      'aria-labelledby': idOf('tab', id),
      hidden: id !== value,
      tabIndex: 0,
    }),
  };
}
