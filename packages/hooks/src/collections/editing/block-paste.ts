import type { ClipboardEvent } from 'react';

/** Whether a paste holds several cells or lines. An `<input>` would run them together, making 120250 of 120 and 250. */
export function isBlockPaste({ clipboardData }: ClipboardEvent): boolean {
  return /[\t\r\n]/.test(clipboardData.getData('text/plain').trim());
}
