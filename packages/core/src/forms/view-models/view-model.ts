import type { Clock, Issue, Rules } from '@rolltop/validation';
import type { LanguageOptions, Translatable } from '../checks/language.js';
import type { FieldDefinitions, Inputs, Relations, Values } from './definitions.js';
import type { FieldSet, FieldState } from './field-types.js';
import type { ViewModelMode } from './scope.js';

export interface ViewModelOptions<Fields extends FieldDefinitions = FieldDefinitions>
  extends Relations<Fields>, LanguageOptions {
  /** When a field starts to show its issues: at its first edit, when left, or at `save`. @defaultValue 'blur' */
  readonly mode?: ViewModelMode;
  /** The record to start with. What it leaves out comes from each field's `initial`. */
  readonly values?: Inputs<Fields>;
  /** Rules for the whole record. Their issues land on the fields in their paths. */
  readonly rules?: Rules<Values<Fields>>;
  /** Whether each valid change is saved at once. @defaultValue false */
  readonly continuous?: boolean;
  /** How many milliseconds async rules wait after a change. @defaultValue 250 */
  readonly debounce?: number;
  /** The clock for rules about today. @defaultValue the system's */
  readonly now?: Clock;
}

export interface SaveResult {
  readonly saved: boolean;
  /** The issues that show, and one with the code `saveFailed` if the handler failed. */
  readonly issues: readonly Issue[];
  /** What the handler threw, unless that was a `ValidationError`. */
  readonly error?: unknown;
}

export type ViewModelEvent = 'save' | 'reset' | 'load';

/** The state and commands of a form, with no UI. Every property is observable. */
export interface ViewModel<Fields extends FieldDefinitions = FieldDefinitions>
  extends FieldState<Values<Fields>>, FieldSet<Fields>, Translatable {
  /** The parsed values. */
  readonly values: Values<Fields>;
  readonly locale: string;
  /** What the handler of the last save threw, unless that was a `ValidationError`. */
  readonly saveError: unknown;
  /**
   * Validates, and with no error gives the cleaned values to `handler`, then makes them the saved ones. The handler
   * refuses by throwing, or by returning a failed `Response`. A call during a save joins that save.
   */
  save(handler?: (values: Values<Fields>) => unknown): Promise<SaveResult>;
  /** Goes back to what was saved and hides the issues. While a handler is at work, it goes back to what was sent. */
  reset(): void;
  /** Starts on another record, dropping all edits. With none, it starts on a new one. */
  load(values?: Inputs<Fields>): void;
  /** Shows issues from elsewhere, such as a server. Each lasts until its field is edited, or the next save. */
  setIssues(issues: readonly Issue[]): void;
  /** Calls `listener` with the saved values after each such event. It returns the function that stops that. */
  on(event: ViewModelEvent, listener: (values: Values<Fields>) => void): () => void;
}
