/** The built-in controls, by the kinds of field that they suit. The first is the default. */
export const CONTROLS_BY_KIND = {
  text: ['text', 'textarea', 'password'],
  password: ['password'],
  integer: ['number', 'slider'],
  decimal: ['number', 'slider'],
  boolean: ['checkbox', 'switch'],
  date: ['date'],
  choice: ['select', 'combobox', 'radios'],
  choices: ['checkboxes', 'list'],
  custom: ['text', 'textarea'],
} as const;

export type ControlName = (typeof CONTROLS_BY_KIND)[keyof typeof CONTROLS_BY_KIND][number];

/** The part of how a field is drawn that is plain data. `Text` is a string in JSON, and any node in React. */
export interface FieldLook<Text = string> {
  /** How many of the grid's 12 columns it takes. @defaultValue 12 */
  readonly span?: number;
  /** An example that shows while it is empty, or a catalog key. */
  readonly placeholder?: string;
  /** More help, behind a button beside the label. */
  readonly tooltip?: Text;
  /** Help under the label. */
  readonly labelDescription?: Text;
  /** Help under the value. */
  readonly description?: Text;
  /** Whether its control cannot be used. Its rules still run. @defaultValue false */
  readonly disabled?: boolean;
  /** The id of its control. */
  readonly id?: string;
  /** A class for the grid cell around it. */
  readonly className?: string;
  /** What the browser may fill in, such as `email`. */
  readonly autoComplete?: string;
  /** The start of a slider, or the least that a number's input takes. The view model knows only of rules. */
  readonly min?: number;
  /** The end of a slider, or the most that a number's input takes. The view model knows only of rules. */
  readonly max?: number;
  /** The step of a slider or a number. A number that has one shows buttons for it. */
  readonly step?: number;
  /** How many lines a `textarea` shows, or how many items a `list` does. */
  readonly rows?: number;
  /** Whether a group can be folded away. @defaultValue false */
  readonly collapsible?: boolean;
}

/** A titled part of a layout. */
export interface LayoutSection {
  readonly title: string;
  readonly description?: string;
  readonly collapsible?: boolean;
  readonly defaultOpen?: boolean;
  readonly span?: number;
  readonly items: FormLayout;
}

/** The order of a form: names of fields, paragraphs of text, and sections. */
export type FormLayout = readonly (string | { readonly text: string; readonly span?: number } | LayoutSection)[];

export function isSpan(span: unknown): boolean {
  return typeof span === 'number' && Number.isInteger(span) && span >= 1 && span <= 12;
}
