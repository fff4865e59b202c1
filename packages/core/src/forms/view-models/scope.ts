import type { ReadonlySignal } from '@preact/signals-core';
import type { Clock } from '@rolltop/validation';
import type { Language } from '../checks/language.js';

/** When a field starts to show its issues: at its first edit, when it is left, or at `save` and `validate`. */
export type ViewModelMode = 'immediate' | 'blur' | 'submit';

/** `blocked` means that an error or a pending rule prevents the save for now. */
export type AutoSaveResult = 'saved' | 'unchanged' | 'blocked';

/** What continuous mode needs from a field to save it. */
export interface AutoSavable {
  /** Whether the field is in a row that has been removed from its list. */
  readonly isRemoved: boolean;
  /** Makes the current value the saved value, if the field is valid. */
  autoSave(): AutoSaveResult;
}

/** What all the fields of one view model share. */
export interface ViewModelScope {
  readonly mode: ViewModelMode;
  readonly debounce: number;
  readonly now: Clock | undefined;
  readonly language: Language;
  readonly saving: ReadonlySignal<boolean>;
  /** In continuous mode: called with the field after each edit, and with no field when async rules end. */
  readonly onChange: ((edited?: AutoSavable) => void) | undefined;
  /** Counts resets, loads and unmounts. A waiting validation gives up when the count changes. */
  cancelCount: number;
  /** The `key` of the next field to be created. */
  nextKey: number;
}
