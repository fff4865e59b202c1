'use client';

import { mergeProps, type RibbonGroupOptions, useRibbonGroup } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { ButtonFace } from './button-face.js';
import { CommandTooltip } from './command-tooltip.js';

export interface RibbonGroupProps extends RibbonGroupOptions, HTMLAttributes<HTMLDivElement> {
  /** The icon of the button that the group collapses to. @defaultValue none */
  icon?: ReactNode;
}

/** Related controls under one title. */
export const RibbonGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, RibbonGroupProps>(
  function RibbonGroup(props, ref) {
    const { label, icon, priority, keyTip, onLaunch, launcherLabel, children, ...rest } = props;
    const { groupProps, triggerProps, contentProps, launcherProps } = useRibbonGroup(props);
    return (
      <div ref={ref} {...mergeProps({ ...groupProps, className: 'rolltop-ribbon-group' }, rest)}>
        <button className="rolltop-ribbon-button rolltop-ribbon-trigger" data-size="large" {...triggerProps}>
          <ButtonFace icon={icon} label={label} arrow />
        </button>
        <div className="rolltop-ribbon-content" {...contentProps}>
          <div className="rolltop-ribbon-controls">{children}</div>
          <div className="rolltop-ribbon-footer">
            <span aria-hidden>{label}</span>
            {launcherProps && (
              <CommandTooltip label={launcherProps['aria-label']!}>
                <button className="rolltop-ribbon-button rolltop-ribbon-launcher" {...launcherProps}>
                  <Glyph name="launch" />
                </button>
              </CommandTooltip>
            )}
          </div>
        </div>
      </div>
    );
  },
);
