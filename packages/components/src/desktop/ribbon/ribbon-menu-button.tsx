'use client';

import { type MenuEntry, mergeProps, type RibbonMenuOptions, useMergedRef, useRibbonMenu } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode, useContext } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { MenuList } from '../../popups/menu/menu-list.js';
import { useMenuParts } from '../../popups/menu/read-parts.js';
import { ButtonFace } from './button-face.js';
import { CommandTooltip } from './command-tooltip.js';
import { RibbonButton, type RibbonButtonProps } from './ribbon-button.js';
import { SizeContext } from './ribbon-layout.js';

/** The props that `RibbonMenuButton` and `RibbonSplitButton` share. */
interface RibbonMenuContentProps extends Pick<RibbonButtonProps, 'size'> {
  /** The menu's entries as plain data, which may be commands. @defaultValue those that the children describe */
  items?: readonly MenuEntry[];
}

export interface RibbonMenuButtonProps
  extends RibbonMenuContentProps, Omit<RibbonMenuOptions, 'items' | 'split'>, HTMLAttributes<HTMLButtonElement> {
  /** The button's icon. @defaultValue none */
  icon?: ReactNode;
  /** What the button is for, shown in its tooltip. @defaultValue none */
  description?: string;
}

/** A button that opens a menu. */
export const RibbonMenuButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, RibbonMenuButtonProps>(
  function RibbonMenuButton(props, ref) {
    const defaultSize = useContext(SizeContext);
    const { label, icon, description, size = defaultSize, disabled, keyTip, children, items, ...rest } = props;
    const { entries, wrappers } = useMenuParts(items, children);
    const { triggerProps, menu } = useRibbonMenu({ label, items: entries, disabled, keyTip });
    const own = { ...triggerProps, className: 'rolltop-ribbon-button' };
    return (
      <>
        <CommandTooltip label={label} description={description}>
          <button data-size={size} {...mergeProps(own, rest)} ref={useMergedRef<HTMLButtonElement>(own.ref, ref)}>
            <ButtonFace icon={icon} label={label} arrow />
          </button>
        </CommandTooltip>
        {menu && <MenuList menu={menu} />}
        {wrappers}
      </>
    );
  },
);

export interface RibbonSplitButtonProps
  extends RibbonMenuContentProps, Pick<RibbonButtonProps, 'command'>, HTMLAttributes<HTMLDivElement> {
  /** The key tip of its arrow. @defaultValue taken from the label */
  menuKeyTip?: string;
}

/** A command, with an arrow that opens a menu of related ones. */
export const RibbonSplitButton = /* @__PURE__ */ forwardRef<HTMLDivElement, RibbonSplitButtonProps>(
  function RibbonSplitButton(props, ref) {
    const defaultSize = useContext(SizeContext);
    const { command, size = defaultSize, menuKeyTip, children, items, ...rest } = props;
    const { entries, wrappers } = useMenuParts(items, children);
    const { label, hidden } = command;
    const disabled = command.disabled || hidden;
    const { triggerProps, menu } = useRibbonMenu({ label, items: entries, disabled, keyTip: menuKeyTip, split: true });
    return (
      <div ref={ref} data-size={size} {...mergeProps({ className: 'rolltop-ribbon-split', hidden }, rest)}>
        <RibbonButton command={command} size={size} />
        <button className="rolltop-ribbon-button rolltop-ribbon-arrow" {...triggerProps}>
          <Glyph name="down" />
        </button>
        {menu && <MenuList menu={menu} />}
        {wrappers}
      </div>
    );
  },
);
