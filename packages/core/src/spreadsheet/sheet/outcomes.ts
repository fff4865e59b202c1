import type { MessageParams } from '@rolltop/validation';
import type { SheetMessage } from './messages.js';
import type { CellPosition } from './ranges.js';
import type { SheetState } from './state.js';

/** A cell that refused a new value and kept its previous one, in model indexes. */
export interface CellRefusal extends CellPosition {
  readonly reason: string;
}

/** The result of a command. */
export interface SheetOutcome {
  /** Whether the whole command was carried out. */
  readonly ok: boolean;
  /** If `ok` is false, a message for the user that says why. */
  readonly reason?: string;
  /** The cells that refused while the others were written. */
  readonly refused: readonly CellRefusal[];
}

const MAX_LISTED_REASONS = 3;

export const DONE: SheetOutcome = { ok: true, refused: [] };

/** Returns the outcome of a command that was refused as a whole. */
export function refuse(state: SheetState, key: SheetMessage, params?: MessageParams): SheetOutcome {
  return { ok: false, reason: state.translate(key, params), refused: [] };
}

export function outcomeOf(state: SheetState, refused: readonly CellRefusal[]): SheetOutcome {
  const count = refused.length;
  if (count === 0) return DONE;
  const sentences = refused.slice(0, MAX_LISTED_REASONS).map(({ reason }) => reason);
  if (count > 1) sentences.unshift(state.translate('sheet.refused', { count }));
  if (count > MAX_LISTED_REASONS) sentences.push(state.translate('sheet.more', { count: count - MAX_LISTED_REASONS }));
  return { ok: false, reason: sentences.join(' '), refused };
}
