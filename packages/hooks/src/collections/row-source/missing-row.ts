import { isPlaceholder } from '@rolltop/core/internal/base';
import type { collectionMessages } from '../collection/messages.js';

/** A row that has not arrived, with what to show for it. */
export interface MissingRow {
  readonly status: 'loading' | 'failed';
  readonly text: string;
  /** For a failed row, the offer to try again. A click or Enter on the row takes it up. */
  readonly retryText: string | undefined;
}

export function describeMissing(
  item: unknown,
  translate: (key: keyof (typeof collectionMessages)['en']) => string,
): MissingRow | undefined {
  if (!isPlaceholder(item)) return undefined;
  const status = item.failed ? 'failed' : 'loading';
  return {
    status,
    text: translate(`collection.${status}`),
    retryText: item.failed ? translate('collection.retry') : undefined,
  };
}

export function missingProps({ status, text, retryText }: MissingRow): {
  'data-missing': string;
  'aria-label': string;
} {
  return { 'data-missing': status, 'aria-label': retryText ? `${text} ${retryText}` : text };
}
