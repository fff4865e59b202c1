import type { CellType } from '../cells/cell-type.js';
import type { CellInput } from '../cells/convert.js';
import { unitOf } from '../cells/units.js';
import type { SheetOutcome } from '../outcomes.js';
import type { SheetState } from '../state.js';

/** Finds the first pasted number that its cell shows with a different unit than it was copied with. */
export class UnitChanges {
  #notice: string | undefined;
  readonly #state: SheetState;
  /** For each cell type, caches the spellings (such as `$0`) whose unit is known not to change. */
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
    // The digits are replaced by 0, because they may use another locale's separators and only the unit matters here.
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
