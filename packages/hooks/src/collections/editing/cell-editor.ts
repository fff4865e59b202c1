import type { Converter } from '@rolltop/core';
import type { Rules, Severity } from '@rolltop/validation';
import type { ReactNode } from 'react';

/** What the user has entered in a cell, until it is saved or dropped. */
export interface CellDraft {
  readonly text: string;
  /** The value, if it was picked from a control and not typed. */
  readonly picked?: { readonly value: unknown };
  /** `refused`: the converter or a rule rejected the draft. `failed`: the app could not save it. */
  readonly status: 'open' | 'refused' | 'pending' | 'failed';
  /** Why the draft was refused, or why saving failed. */
  readonly message?: string;
  /** A warning or note from the rules that does not block saving. */
  readonly remark?: { readonly message: string; readonly severity: Severity };
  /**
   * Whether the draft is unchanged since the editor opened. Such a draft is never saved, even if the cell's value has
   * changed.
   */
  readonly untouched?: boolean;
  /**
   * Whether the draft began as an IME composition or a paste. The plain input that received it then stays, so that no
   * text is lost.
   */
  readonly plain?: boolean;
  /** The locale that `text` is written in. */
  readonly locale?: string;
  /** Whether to save the draft even if it equals the cell's value, because a pending save may still change the cell. */
  readonly forced?: boolean;
  /** Set while async rules run. Call it when you replace or drop the draft, so that their result is ignored. */
  readonly cancel?: () => void;
  /** Asks the editor to take focus. Each new object is one request. */
  readonly entry?: { readonly caret: 'all' | 'end'; readonly typed?: string };
}

/** The key or choice that ends an edit. */
export type EditEnding = 'enter' | 'shift-enter' | 'tab' | 'shift-tab' | 'escape' | 'pick';

/** One cell, as its table, list, tree or sheet hands it to an editor. */
export interface CellEdit {
  /** The saved value. */
  readonly value: unknown;
  /**
   * Without a draft, the editor shows the saved value if it is `alwaysOpen`, and is otherwise invisible until the user
   * types.
   */
  readonly draft: CellDraft | undefined;
  readonly alwaysOpen: boolean;
  /** Names the editor, and the value in messages. */
  readonly label: string;
  readonly rules: Rules | undefined;
  /** The rest of the row, for rules that compare fields. */
  readonly fields: object | undefined;
  /** Replaces the draft, or drops it. */
  setDraft(draft: CellDraft | undefined): void;
  /** Saves a value that has passed the rules. The owner of the cell then keeps or drops `draft`. */
  save(value: unknown, draft: CellDraft): void;
  /** Takes focus back from the editor. Returns `false` to leave a Tab to the browser. */
  leave(ending: EditEnding): boolean;
}

/** Edits one kind of value in a cell. */
export interface CellEditor<Value = unknown> {
  /** Writes the value for the cell, the editor and the clipboard, and reads what is typed. */
  readonly converter: Converter<Value>;
  /** Whether the editor shows in every row in place of the value, as a checkbox does. @defaultValue false */
  readonly alwaysOpen?: boolean;
  /** Draws the editor, as a component that calls `useCellEditor`. */
  render(edit: CellEdit): ReactNode;
}
