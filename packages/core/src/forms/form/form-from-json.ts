import type { IssuePath, ParseRulesOptions } from '@rolltop/validation';
import { isRecord } from '@rolltop/validation/internal';
import { causeMessageOf } from '../../base/stored-json/cause-message.js';
import { FLAG, LIST, NUMBER, TEXT } from '../../base/stored-json/expectations.js';
import { parseStored } from '../../base/stored-json/parse-stored.js';
import { createViewModel } from '../view-models/create-view-model.js';
import type { ViewModel, ViewModelOptions } from '../view-models/view-model.js';
import { FormDescriptionError, readObject } from './description-reader.js';
import type { FormLayout } from './layout.js';
import { type DescribedFieldLook, MAX_DEPTH, readFields, SPAN } from './read-fields.js';

export interface FormFromJSONOptions extends Omit<
  ViewModelOptions,
  'hiddenWhen' | 'readOnlyWhen' | 'derive' | 'values'
> {
  /** The record to start with. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** The app's own rules, by the names that the description's rule strings use. */
  readonly namedRules?: ParseRulesOptions['rules'];
}

/** A view model and how to draw it, as props for `Form`. */
export interface DescribedForm {
  readonly model: ViewModel;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly fields: Readonly<Record<string, DescribedFieldLook>>;
  readonly layout: FormLayout;
}

const VERSION = 1;
const MAX_LENGTH = 5_000_000;

function parse(source: unknown): unknown {
  if (typeof source === 'string' && source.length > MAX_LENGTH) {
    throw new FormDescriptionError([], `is longer than ${MAX_LENGTH} characters.`);
  }
  return parseStored(source, (cause) => {
    throw new FormDescriptionError([], `is not valid JSON: ${causeMessageOf(cause)}`, { cause });
  });
}

/** Reads a layout, and removes each field that the layout names from `unplaced`. */
function readLayout(items: readonly unknown[], path: IssuePath, unplaced: Set<string>): FormLayout {
  if (path.length > MAX_DEPTH * 2) throw new FormDescriptionError(path, `is nested more than ${MAX_DEPTH} deep.`);
  return items.map((item, index) => {
    const itemPath = [...path, index];
    if (typeof item === 'string') {
      if (unplaced.delete(item)) return item;
      throw new FormDescriptionError(itemPath, `names "${item}", which is no field or is placed already.`);
    }
    if (isRecord(item) && 'text' in item) return readObject(item, itemPath, { text: TEXT }, { span: SPAN });
    const optional = { description: TEXT, collapsible: FLAG, defaultOpen: FLAG, span: SPAN };
    const section = readObject(item, itemPath, { title: TEXT, items: LIST }, optional);
    return { ...section, items: readLayout(section.items, [...itemPath, 'items'], unplaced) };
  });
}

/** Builds a form from its description, as JSON text or already parsed. Throws `FormDescriptionError` if invalid. */
export function formFromJSON(source: unknown, options: FormFromJSONOptions = {}): DescribedForm {
  const json = parse(source);
  // The version is checked first, because a newer format may have keys that would be reported as mistakes.
  if (isRecord(json) && 'version' in json && json.version !== VERSION) {
    throw new FormDescriptionError(
      ['version'],
      `is ${JSON.stringify(json.version)}, and this release reads ${VERSION}.`,
    );
  }
  const described = readObject(
    json,
    [],
    { version: NUMBER, fields: LIST },
    { title: TEXT, description: TEXT, layout: LIST },
  );
  const { definitions, looks, hiddenWhen } = readFields(described.fields, ['fields'], options.namedRules);

  const unplaced = new Set(Object.keys(definitions));
  const layout = readLayout(described.layout ?? [...unplaced], ['layout'], unplaced);
  const [missingField] = unplaced;
  if (missingField !== undefined) throw new FormDescriptionError(['layout'], `leaves out the field "${missingField}".`);

  const model = createViewModel(definitions, { ...options, hiddenWhen });
  return { model, title: described.title, description: described.description, fields: looks, layout };
}
