import type { Clock, Issue, Rules } from '@rolltop/validation';
import type { LanguageOptions, Translatable } from '../checks/language.js';
import type { FieldDefinitions, FieldRelations, InputValues, Values } from './definitions.js';
import type { FieldSet, FieldState } from './field-types.js';
import type { ViewModelMode } from './scope.js';

export interface ViewModelOptions<Fields extends FieldDefinitions = FieldDefinitions>
  extends FieldRelations<Fields>, LanguageOptions {
  /** When a field starts to show its issues: at its first edit, when left, or at `save`. @defaultValue 'blur' */
  readonly mode?: ViewModelMode;
  /** The record to start with. A missing value comes from the field's `initial`. */
  readonly values?: InputValues<Fields>;
  /** Rules for the whole record. Each issue shows at the field that its path names. */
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
  /** The issues that are shown, plus an issue with the code `saveFailed` if the handler failed. */
  readonly issues: readonly Issue[];
  /** What the handler threw, unless that was a `ValidationError`. */
  readonly error?: unknown;
}

/** The events that a view model's `on` can listen to. */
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
   * Validates and, if there is no error, passes the cleaned values to `handler`, then makes them the saved values. The
   * handler rejects the save by throwing, or by returning a failed `Response`. A call during a save joins that save.
   */
  save(handler?: (values: Values<Fields>) => unknown): Promise<SaveResult>;
  /** Restores the saved values and hides the issues. While a save handler runs, restores the values sent to it. */
  reset(): void;
  /** Loads another record and discards all edits. With no argument, starts a new record. */
  load(values?: InputValues<Fields>): void;
  /** Shows issues from elsewhere, such as a server. Each lasts until its field is edited, or the next save. */
  setIssues(issues: readonly Issue[]): void;
  /** Calls `listener` with the saved values after each `event`. Returns a function that removes the listener. */
  on(event: ViewModelEvent, listener: (values: Values<Fields>) => void): () => void;
}
