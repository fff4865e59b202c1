import { isPlaceholder } from '@rolltop/core/internal/base';
import type { collectionMessages } from '../collection/messages.js';

/** A row that has not arrived, with what to show for it. */
export interface MissingRow {
  readonly status: 'loading' | 'failed';
  readonly text: string;
  /** For a failed row, the text that offers a retry. A click or Enter on the row retries. */
  readonly retryText: string | undefined;
}

export function describeMissing(
  item: unknown,
  translate: (key: keyof (typeof collectionMessages)['en']) => string,
): MissingRow | undefined {
  if (!isPlaceholder(item)) return undefined;
  if (!item.failed) return { status: 'loading', text: translate('collection.loading'), retryText: undefined };
  return { status: 'failed', text: translate('collection.failed'), retryText: translate('collection.retry') };
}

export function missingProps({ status, text, retryText }: MissingRow): {
  'data-missing': string;
  'aria-label': string;
} {
  return { 'data-missing': status, 'aria-label': retryText ? `${text} ${retryText}` : text };
}
