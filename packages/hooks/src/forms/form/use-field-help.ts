'use client';

import { type ButtonHTMLAttributes, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { TooltipOptions } from '../../popups/popover/use-tooltip.js';
import { formMessages } from './messages.js';

export interface FieldHelpResult {
  /** For the button. Focus that goes to an error passes it over. */
  readonly buttonProps: ButtonHTMLAttributes<HTMLButtonElement> & { readonly 'data-aside': '' };
  /** For the button's tooltip. */
  readonly tooltipOptions: TooltipOptions;
}

/** A button beside a field's `label` that shows more help. A press opens that too, since a finger cannot hover. */
export function useFieldHelp(label: string): FieldHelpResult {
  const [open, setOpen] = useState(false);
  const translate = useMessages(formMessages);
  return {
    buttonProps: {
      type: 'button',
      'aria-label': translate('form.help', { label }),
      'data-aside': '',
      onClick: () => setOpen(true),
    },
    tooltipOptions: { delay: 0, open, onOpenChange: setOpen },
  };
}
