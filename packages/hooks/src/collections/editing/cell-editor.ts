import type { Converter } from '@rolltop/core';
import type { Rules, Severity } from '@rolltop/validation';
import type { ReactNode } from 'react';

/** What the user has entered in a cell, until it is saved or dropped. */
export interface CellDraft {
  readonly text: string;
  /** The value, where it was picked and not typed. */
  readonly picked?: { readonly value: unknown };
  /** `refused` is the word of the converter or the rules, and `failed` that of the app. */
  readonly status: 'open' | 'refused' | 'pending' | 'failed';
  /** Why it was refused or has failed. */
  readonly message?: string;
  /** What the rules remark on a value that they do not refuse. */
  readonly remark?: { readonly message: string; readonly severity: Severity };
  /** Whether it is still as it was opened. It then saves nothing, whatever the cell's value has become meanwhile. */
  readonly untouched?: boolean;
  /** Whether it began as a composition or a paste. The bare input that took that stays, so that none of it is lost. */
  readonly plain?: boolean;
  /** The locale that `text` is written in. */
  readonly locale?: string;
  /** Whether it is saved even if the cell has that value, since a save under way may still change the cell. */
  readonly forced?: boolean;
  /** Set while it waits for async rules. Whoever replaces or drops it calls this, so that their answer is ignored. */
  readonly cancel?: () => void;
  /** Asks the editor to take focus, once for each such object. */
  readonly entry?: { readonly caret: 'all' | 'end'; readonly typed?: string };
}

/** The key or choice that ends an edit. */
export type EditEnding = 'enter' | 'shift-enter' | 'tab' | 'shift-tab' | 'escape' | 'pick';

/** One cell, as its table, list, tree or sheet hands it to an editor. */
export interface CellEdit {
  /** The saved value. */
  readonly value: unknown;
  /** Without one, the editor either stays open on the saved value or waits, unseen, for typing. */
  readonly draft: CellDraft | undefined;
  readonly alwaysOpen: boolean;
  /** Names the editor, and the value in messages. */
  readonly label: string;
  readonly rules: Rules | undefined;
  /** The rest of the row, for rules that compare fields. */
  readonly fields: object | undefined;
  /** Replaces the draft, or drops it. */
  setDraft(draft: CellDraft | undefined): void;
  /** Takes a value that has passed the rules, and from then on looks after the draft that it came from. */
  save(value: unknown, draft: CellDraft): void;
  /** Takes focus back from the editor. Returns `false` to leave a Tab to the browser. */
  leave(ending: EditEnding): boolean;
}

/** Edits one kind of value in a cell. */
export interface CellEditor<Value = unknown> {
  /** Writes the value for the cell, the editor and the clipboard, and reads what is typed. */
  readonly converter: Converter<Value>;
  /** Shows in every row in place of the value, as a checkbox does. @defaultValue false */
  readonly alwaysOpen?: boolean;
  /** Draws the editor, as a component that calls `useCellEditor`. */
  render(edit: CellEdit): ReactNode;
}
