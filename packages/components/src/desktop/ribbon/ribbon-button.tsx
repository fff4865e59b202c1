'use client';

import { type Command, mergeProps, useRibbonButton } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, useContext } from 'react';
import { ButtonFace } from './button-face.js';
import { CommandTooltip } from './command-tooltip.js';
import { type RibbonButtonSize, SizeContext } from './ribbon-layout.js';

export interface RibbonButtonProps extends Omit<HTMLAttributes<HTMLButtonElement>, 'children'> {
  /** The command that the button shows and runs. A command of type `checkbox` makes the button a toggle. */
  command: Command;
  /** The size while there is room. @defaultValue 'large', but 'small' in a column and 'icon' in a row */
  size?: RibbonButtonSize;
}

/** A button or toggle that runs a command. */
export const RibbonButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, RibbonButtonProps>(
  function RibbonButton(props, ref) {
    const defaultSize = useContext(SizeContext);
    const { command, size = defaultSize, ...rest } = props;
    const { buttonProps } = useRibbonButton(command);
    const own = { ...buttonProps, className: 'rolltop-ribbon-button' };
    return (
      <CommandTooltip {...command}>
        <button ref={ref} data-size={size} {...mergeProps(own, rest)}>
          <ButtonFace icon={command.icon} label={command.label} />
        </button>
      </CommandTooltip>
    );
  },
);
