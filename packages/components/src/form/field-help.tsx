'use client';

import type { FormFieldResult } from '@rolltop/hooks';
import { type ReactNode, useState } from 'react';
import { Glyph } from '../glyph/glyph.js';
import { Tooltip } from '../tooltip/tooltip.js';

/** A press opens it too, since a finger cannot hover. */
export function FieldHelp({ place, children }: { place: FormFieldResult; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Tooltip content={children} delay={0} open={open} onOpenChange={setOpen}>
      <button className="rolltop-form-help" {...place.getHelpProps()} onClick={() => setOpen(true)}>
        <Glyph name="info" />
      </button>
    </Tooltip>
  );
}
