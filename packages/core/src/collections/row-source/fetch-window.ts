import { MAX_ITEMS } from '../../base/items/items.js';
import type { LoadRows, RowReply, RowRequest } from './row-source.js';

export interface FetchedWindow<Item> extends RowReply<Item> {
  /** Whether the server has no rows past these. */
  readonly ended: boolean;
}

function checkReply<Item>(reply: RowReply<Item>): RowReply<Item> {
  const total = reply?.total ?? 0;
  if (Array.isArray(reply?.rows) && Number.isInteger(total) && total >= 0) return reply;
  throw new TypeError('Rolltop: load must resolve to { rows, total }, with an array and, if known, a whole number.');
}

/** Fetches a whole window. After a short reply it asks for the rest, since the server may limit its page size. */
export async function fetchWindow<Item>(load: LoadRows<Item>, request: RowRequest): Promise<FetchedWindow<Item>> {
  const { start, count, signal } = request;
  const rows: Item[] = [];
  for (;;) {
    const missing = count - rows.length;
    const reply = checkReply(await load({ ...request, start: start + rows.length, count: missing }));
    signal.throwIfAborted();
    rows.push(...reply.rows.slice(0, missing));
    // A scrollbar cannot represent more rows than this, so a larger total is treated as unknown.
    const total = reply.total != null && reply.total <= MAX_ITEMS ? reply.total : undefined;
    const ended = reply.rows.length === 0 || start + rows.length >= (total ?? Infinity);
    if (ended || rows.length === count) return { ...reply, rows, total, ended };
  }
}
