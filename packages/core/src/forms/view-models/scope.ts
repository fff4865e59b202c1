import type { ReadonlySignal } from '@preact/signals-core';
import type { Clock } from '@rolltop/validation';
import type { Language } from '../checks/language.js';

/** When a field starts to show its issues: at its first edit, when it is left, or at `save` and `validate`. */
export type ViewModelMode = 'immediate' | 'blur' | 'submit';

/** A field as continuous saving sees it. */
export interface Keepable {
  /** Whether its row has left its list. */
  readonly isRemoved: boolean;
  /** Saves the field if it is valid, and tells what happened. */
  keep(): 'saved' | 'unchanged' | 'blocked';
}

/** What all the fields of one view model share. */
export interface Scope {
  readonly mode: ViewModelMode;
  readonly debounce: number;
  readonly now: Clock | undefined;
  readonly language: Language;
  readonly saving: ReadonlySignal<boolean>;
  /** In continuous mode: hears of each edit, and with no field, of each async answer. */
  readonly onChange: ((edited?: Keepable) => void) | undefined;
  /** Counts resets, loads and unmounts, which end any validation that is waiting. */
  interruptions: number;
  /** Counts the fields made, to give each a key. */
  keys: number;
}
