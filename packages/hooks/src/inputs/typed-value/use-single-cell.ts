'use client';

import { type DOMAttributes, type SyntheticEvent, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { FieldIssue } from '../field-frame/use-field-frame.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { typedValueMessages } from './messages.js';

interface SingleCell {
  readonly issues: readonly FieldIssue[];
  readonly inputProps: Pick<DOMAttributes<TextElement>, 'onPaste' | 'onDrop'>;
}

/**
 * Refuses a paste or drop of several cells, with a warning that lasts until `text` changes. An `<input>` makes spaces
 * of line breaks, so `120` above `250` would otherwise arrive as the one number `120 250`.
 */
export function useSingleCell(text: string, readOnly = false): SingleCell {
  const translate = useMessages(typedValueMessages);
  const [textAtRefusal, setTextAtRefusal] = useState<string | null>(null);
  if (textAtRefusal !== null && textAtRefusal !== text) setTextAtRefusal(null);

  function check(event: SyntheticEvent, data: DataTransfer): void {
    if (readOnly) return;
    const hasSeveral = /[\t\n\v\f\r\u2028\u2029]/.test(data.getData('text/plain').trim());
    if (hasSeveral) event.preventDefault();
    setTextAtRefusal(hasSeveral ? text : null);
  }

  return {
    // The field's current value is still valid, so this is a warning and not an error.
    issues: textAtRefusal === null ? [] : [{ message: translate('typedValue.severalCells'), severity: 'warning' }],
    inputProps: {
      onPaste: (event) => check(event, event.clipboardData),
      onDrop: (event) => check(event, event.dataTransfer),
    },
  };
}
