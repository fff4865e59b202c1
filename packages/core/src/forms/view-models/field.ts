import { boolean as booleanConverter } from '../../base/converters/boolean.js';
import {
  choice as choiceConverter,
  type Choices,
  choices as choicesConverter,
  type ChoiceValue,
} from '../../base/converters/choice.js';
import { type Converter, parseSuccess } from '../../base/converters/converter.js';
import { date as dateConverter, type DateConverterOptions } from '../../base/converters/date.js';
import {
  decimal as decimalConverter,
  integer as integerConverter,
  type NumberConverterOptions,
} from '../../base/converters/number.js';
import { text as textConverter } from '../../base/converters/text.js';
import type {
  FieldDefinition,
  FieldDefinitions,
  FieldInputOf,
  FieldOptions,
  FieldRelations,
  FieldValueOf,
  GroupDefinition,
  ListDefinition,
  ValueDefinition,
  ValueFieldKind,
  Values,
} from './definitions.js';
import { NO_TEXT_CONVERTER } from './no-text-converter.js';

/** The options of a field that holds one value. */
export interface ValueFieldOptions<Value, Data = unknown> extends FieldOptions<Data, Value> {
  /** The value in a new record. @defaultValue `''` for text, `false` for a boolean, `[]` for choices, else `null` */
  readonly initial?: Value;
}

/** The options of `field.list`. */
export interface ListFieldOptions<Item, Data = unknown> extends FieldOptions<Data, readonly FieldValueOf<Item>[]> {
  /** The rows of a new record. @defaultValue none */
  readonly initial?: readonly FieldInputOf<Item>[];
}

/** The extra option of number and date fields. */
interface FieldFormatOptions<Format> {
  /** Options for the converter that reads and writes the text. */
  readonly format?: Format;
}

/** The extra option of `field.choice` and `field.choices`. */
interface WithChoices<Value extends ChoiceValue> {
  /** The values to choose from, each alone or with a label. A function may read signals. */
  readonly choices: Choices<Value>;
}

/** The extra option of `field.custom`. */
interface CustomFieldOptions<Value> {
  /** Turns the text into the value and back. Without one the field has no text, and is set with `setValue`. */
  readonly converter?: Converter<Value>;
}

function define<Value, Data>(
  kind: ValueFieldKind,
  converter: Converter<Value>,
  empty: Value,
  options: ValueFieldOptions<Value, Data> = {},
): ValueDefinition<Value, Data> {
  return { ...options, kind, converter, empty, initial: options.initial ?? empty };
}

function expectChoices({ choices }: Partial<WithChoices<ChoiceValue>> = {}): void {
  if (Array.isArray(choices) || typeof choices === 'function') return;
  throw new TypeError('Rolltop: `choices` must be an array, or a function that returns one.');
}

/** Text. Empty is `''`. */
export function text<Data = undefined>(options?: ValueFieldOptions<string, Data>): ValueDefinition<string, Data> {
  return define('text', textConverter(), '', options);
}

/** Text that an input hides. */
export function password<Data = undefined>(options?: ValueFieldOptions<string, Data>): ValueDefinition<string, Data> {
  return define('password', textConverter(), '', options);
}

/** A whole number, or `null`. */
export function integer<Data = undefined>(
  options?: ValueFieldOptions<number | null, Data> & FieldFormatOptions<NumberConverterOptions>,
): ValueDefinition<number | null, Data> {
  return { ...define('integer', integerConverter(options?.format), null, options), numberFormat: options?.format };
}

/** A number, or `null`. `format` makes it a percentage or an amount of money. */
export function decimal<Data = undefined>(
  options?: ValueFieldOptions<number | null, Data> & FieldFormatOptions<NumberConverterOptions>,
): ValueDefinition<number | null, Data> {
  return { ...define('decimal', decimalConverter(options?.format), null, options), numberFormat: options?.format };
}

/** Yes or no. `false` passes `required`, so a box that must be ticked takes `rules.equal(true)`. */
export function boolean<Data = undefined>(options?: ValueFieldOptions<boolean, Data>): ValueDefinition<boolean, Data> {
  const { parse, format } = booleanConverter();
  const converter: Converter<boolean> = {
    format,
    parse(input, context) {
      const result = parse(input, context);
      return result.valid ? parseSuccess(result.value ?? false) : result;
    },
  };
  return define('boolean', converter, false, options);
}

/** A `'YYYY-MM-DD'` date, or `null`. */
export function date<Data = undefined>(
  options?: ValueFieldOptions<string | null, Data> & FieldFormatOptions<DateConverterOptions>,
): ValueDefinition<string | null, Data> {
  return define('date', dateConverter(options?.format), null, options);
}

/** One of `choices`, or `null`. */
export function choice<const Value extends ChoiceValue, Data = undefined>(
  options: ValueFieldOptions<NoInfer<Value> | null, Data> & WithChoices<Value>,
): ValueDefinition<NoInfer<Value> | null, Data> {
  expectChoices(options);
  return define('choice', choiceConverter(options.choices), null, options);
}

/** Any of `choices`. */
export function choices<const Value extends ChoiceValue, Data = undefined>(
  options: ValueFieldOptions<readonly NoInfer<Value>[], Data> & WithChoices<Value>,
): ValueDefinition<readonly NoInfer<Value>[], Data> {
  expectChoices(options);
  return define('choices', choicesConverter(options.choices), [], options);
}

/** A value of the app's own type, or `null`. A converter sees neither blank text nor `null`. */
export function custom<Value, Data = undefined>(
  options: ValueFieldOptions<NoInfer<Value> | null, Data> & CustomFieldOptions<Value> = {},
): ValueDefinition<NoInfer<Value> | null, Data> {
  const { converter } = options;
  if (converter === undefined) return define<Value | null, Data>('custom', NO_TEXT_CONVERTER, null, options);
  if (!converter?.parse || !converter.format) throw new TypeError('Rolltop: `converter` needs parse and format.');
  const nullable: Converter<Value | null> = {
    parse: (input, context) => (input.trim() === '' ? parseSuccess(null) : converter.parse(input, context)),
    format: (value, context) => (value === null ? '' : converter.format(value, context)),
  };
  return define('custom', nullable, null, options);
}

/**
 * Fields that form one object. The group's `rules` validate that object, and each issue shows at the field that its
 * path names.
 */
export function group<Fields extends FieldDefinitions, Data = undefined>(
  fields: Fields,
  options?: FieldOptions<Data, Values<NoInfer<Fields>>> & FieldRelations<NoInfer<Fields>>,
): GroupDefinition<Fields, Data> {
  return { ...options, kind: 'group', fields };
}

/** Repeated rows of `item`, which is usually a group. The list's `rules` validate the whole array. */
export function list<Item extends FieldDefinition, Data = undefined>(
  item: Item,
  options?: ListFieldOptions<NoInfer<Item>, Data>,
): ListDefinition<Item, Data> {
  return { ...options, kind: 'list', item };
}
