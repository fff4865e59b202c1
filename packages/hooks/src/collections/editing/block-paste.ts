import type { ClipboardEvent } from 'react';

/** Whether a paste holds several cells or lines. An `<input>` would join them, turning 120 and 250 into 120250. */
export function isBlockPaste({ clipboardData }: ClipboardEvent): boolean {
  return /[\t\r\n]/.test(clipboardData.getData('text/plain').trim());
}
