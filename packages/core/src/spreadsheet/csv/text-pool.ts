import { hash } from '../../base/items/hash.js';

/** Pooling stops once a column has more distinct texts than this, since its texts then seldom repeat. */
const MAX_SHARED = 8192;
/** A search gives up after this many slots, so that texts made to collide cannot slow it down. */
const MAX_PROBES = 8;

/**
 * Copies a text. V8 stores a substring of 13 characters or more as a view of its source string, so a single such field
 * would keep its whole block of the file in memory.
 */
const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** Returns the slot that holds `text`, or a free slot for it, or -1. The number of slots must be a power of two. */
function slotFor(slots: readonly (string | undefined)[], text: string): number {
  const start = hash(text);
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = (start + probe) & (slots.length - 1);
    if (slots[slot] === undefined || slots[slot] === text) return slot;
  }
  return -1;
}

/**
 * Keeps one copy of each text in a column. It is a hash table, as a `Map` is much slower with newly created strings.
 */
export class TextPool {
  #slots: (string | undefined)[] | undefined = new Array(16);
  #size = 0;

  /** Returns a string equal to `text` that does not keep the file's text in memory. */
  share(text: string): string {
    const slots = this.#slots;
    const slot = slots ? slotFor(slots, text) : -1;
    if (!slots || slot < 0) return detached(text);
    const known = slots[slot];
    if (known !== undefined) return known;
    const own = detached(text);
    slots[slot] = own;
    this.#size++;
    if (this.#size > MAX_SHARED) this.#slots = undefined;
    else if (this.#size * 2 > slots.length) this.#slots = doubled(slots);
    return own;
  }
}

function doubled(slots: readonly (string | undefined)[]): (string | undefined)[] {
  const larger = new Array<string | undefined>(slots.length * 2);
  for (const text of slots) {
    const slot = text === undefined ? -1 : slotFor(larger, text);
    if (slot >= 0) larger[slot] = text;
  }
  return larger;
}
