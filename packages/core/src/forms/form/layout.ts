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

/** The name of a built-in control. */
export type ControlName = (typeof CONTROLS_BY_KIND)[keyof typeof CONTROLS_BY_KIND][number];

/** The display options of a field that are plain data. `Text` is a string in JSON, and any node in React. */
export interface FieldLook<Text = string> {
  /** How many of the grid's 12 columns the field takes. @defaultValue 12 */
  readonly span?: number;
  /** An example shown while the field is empty, or a catalog key. */
  readonly placeholder?: string;
  /** More help, behind a button beside the label. */
  readonly tooltip?: Text;
  /** Help under the label. */
  readonly labelDescription?: Text;
  /** Help under the value. */
  readonly description?: Text;
  /** Whether the control is disabled. The field's rules still run. @defaultValue false */
  readonly disabled?: boolean;
  /** The id of the control. */
  readonly id?: string;
  /** A class for the grid cell around the field. */
  readonly className?: string;
  /** What the browser may fill in, such as `email`. */
  readonly autoComplete?: string;
  /** The minimum of a slider or a number input. The view model ignores it: to validate, add a rule. */
  readonly min?: number;
  /** The maximum of a slider or a number input. The view model ignores it: to validate, add a rule. */
  readonly max?: number;
  /** The step of a slider or a number input. A number input with a step shows step buttons. */
  readonly step?: number;
  /** How many lines a `textarea` shows, or how many items a `list` shows. */
  readonly rows?: number;
  /** Whether a group can be collapsed. @defaultValue false */
  readonly collapsible?: boolean;
}

/** A titled section of a form's layout. */
export interface FormLayoutSection {
  readonly title: string;
  readonly description?: string;
  readonly collapsible?: boolean;
  readonly defaultOpen?: boolean;
  readonly span?: number;
  readonly items: FormLayout;
}

/** The order of a form: names of fields, paragraphs of text, and sections. */
export type FormLayout = readonly (string | { readonly text: string; readonly span?: number } | FormLayoutSection)[];

export function isSpan(span: unknown): boolean {
  return typeof span === 'number' && Number.isInteger(span) && span >= 1 && span <= 12;
}
