'use client';

import { useFieldHelp } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { Tooltip } from '../../popups/popover/tooltip.js';

export function FieldHelp({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const { buttonProps, tooltipOptions } = useFieldHelp(label);
  return (
    <Tooltip content={children} {...tooltipOptions}>
      <button className="rolltop-form-help" {...buttonProps}>
        <Glyph name="info" />
      </button>
    </Tooltip>
  );
}
