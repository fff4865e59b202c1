'use client';

import { type ButtonHTMLAttributes, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { TooltipOptions } from '../../popups/popover/use-tooltip.js';
import { formMessages } from './messages.js';

export interface FieldHelpResult {
  /** For the button. Moving focus to a field's error skips this button. */
  readonly buttonProps: ButtonHTMLAttributes<HTMLButtonElement> & { readonly 'data-aside': '' };
  /** For the button's tooltip. */
  readonly tooltipOptions: TooltipOptions;
}

/** A help button beside a field's `label`. A press also opens its tooltip, because touch has no hover. */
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
