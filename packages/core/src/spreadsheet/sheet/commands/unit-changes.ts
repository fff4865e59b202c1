import type { CellType } from '../cells/cell-type.js';
import type { CellInput } from '../cells/convert.js';
import { unitOf } from '../cells/units.js';
import type { SheetOutcome } from '../outcomes.js';
import type { SheetState } from '../state.js';

/** Finds the first pasted number whose cell shows it with another unit than it was copied with. */
export class UnitChanges {
  #notice: string | undefined;
  readonly #state: SheetState;
  /** For each type, the spellings that are known to keep their unit. */
  readonly #kept = new Map<CellType, Set<string>>();

  constructor(state: SheetState) {
    this.#state = state;
  }

  addTo(outcome: SheetOutcome): SheetOutcome & { readonly notice?: string } {
    return this.#notice ? { ...outcome, notice: this.#notice } : outcome;
  }

  /** Call this once the input has been written to the cell. */
  check(row: number, column: number, { text, value }: CellInput): void {
    if (this.#notice || typeof value !== 'number' || !text || !/[\p{Sc}\p{L}%٪]/u.test(text)) return;
    const state = this.#state;
    const { type } = state.settingsAt(row, column);
    if (!type || value === 0 || state.valueAt(row, column) !== value) return;
    // The digits may have the marks of another locale, and only what stands around them matters.
    const spelling = text.replace(/\p{Nd}(?:.*\p{Nd})?/u, '0');
    const kept = this.#kept.get(type) ?? new Set();
    if (kept.has(spelling)) return;
    const context = state.language.current;
    if (!unitOf(type, context) || type.converter.parse(spelling, context).valid) {
      this.#kept.set(type, kept.add(spelling));
      return;
    }
    const label = state.labelOf(row, column);
    this.#notice = state.translate('sheet.unitChanged', { label, text, shown: state.textAt(row, column) });
  }
}
