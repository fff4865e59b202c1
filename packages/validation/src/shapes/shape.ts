import { compile } from '../chains/chain.js';
import { labelFromName } from '../issues/finding.js';
import { nearestName } from '../rule-strings/nearest-name.js';
import { reportFault } from '../rules/rule.js';
import { createValidator } from '../validators/create-validator.js';
import type { CollectMode, RuleStep, RuleContext } from '../validators/rule-context.js';
import type { OutputOf, Rules, Validator } from '../validators/validator.js';
import { isEmpty, isRecord, readField } from '../validators/values.js';
import { runMembers } from './members.js';

/** The rules of a shape, by field name. */
export type ShapeFields = Readonly<Record<string, Rules>>;
/** The type of the object that a shape returns for valid input. */
export type ShapeOutput<Fields> = { -readonly [Name in keyof Fields]: OutputOf<Fields[Name]> };

export interface ShapeOptions<Name extends PropertyKey = string> {
  /** Whether to go on to the other fields after one has an error. @defaultValue 'all' */
  readonly collect?: CollectMode;
  /** What the messages call each field: a text or a catalog key. @defaultValue made from the field's name */
  readonly labels?: Readonly<Partial<Record<Name, string>>>;
}

/** A validator of objects. */
export interface Shape<Fields extends ShapeFields> extends Validator<ShapeOutput<Fields>> {
  /** The rules of each field, to reuse in a view model or a column. */
  readonly fields: Fields;
  /** A shape that validates and returns only these fields. Their rules still see the others. */
  readonly pick: <Name extends keyof Fields & string>(...names: Name[]) => Shape<Pick<Fields, Name>>;
  /** A shape with more fields, which replace those of the same name. */
  readonly extend: <const More extends ShapeFields>(fields: More) => Shape<Omit<Fields, keyof More> & More>;
  /** A validator that also lets the whole object be missing. */
  readonly optional: () => Validator<ShapeOutput<Fields> | null | undefined>;
}

function objectStep(fields: ShapeFields, { collect = 'all', labels = {} }: ShapeOptions): RuleStep {
  const compiledByName = new Map(Object.entries(fields).map(([name, rules]) => [name, compile(rules)]));
  const labelOf = (name: string): string =>
    (Object.hasOwn(labels, name) ? labels[name] : compiledByName.get(name)?.label) ?? labelFromName(name);

  return (parent) => {
    const { value: source, path, environment } = parent;
    if (!isRecord(source)) {
      return reportFault(parent, { code: 'type', variant: 'object', params: { expected: 'object' } });
    }
    const members = Array.from(compiledByName, ([name, { step }]) => {
      const context: RuleContext = {
        path: [...path, name],
        label: labelOf(name),
        fields: source,
        labelOf,
        environment,
        value: readField(source, name),
        findings: [],
      };
      return { name, step, context };
    });
    return runMembers(parent, members, collect, () => {
      const present = members.filter(({ context }) => context.value !== undefined);
      return Object.fromEntries(present.map(({ name, context }) => [name, context.value]));
    });
  };
}

/** Validates a plain object or a class instance. The result is a cleaned copy that has only the fields named here. */
export function shape<const Fields extends ShapeFields>(
  fields: Fields,
  options?: ShapeOptions<NoInfer<keyof Fields>>,
): Shape<Fields>;
export function shape(source: ShapeFields, options: ShapeOptions = {}): Validator {
  const fields = Object.freeze({ ...source });
  const step = objectStep(fields, options);

  function entryOf(name: string): [string, Rules] {
    if (Object.hasOwn(fields, name)) return [name, fields[name]!];
    const nearest = nearestName(name, Object.keys(fields));
    throw new RangeError(`Rolltop: the shape has no field "${name}" to pick. Did you mean "${nearest}"?`);
  }

  function stepIfPresent(context: RuleContext): Promise<void> | undefined {
    if (!isEmpty(context.value)) return step(context);
    if (context.value === '') context.value = null;
    return undefined;
  }

  return createValidator([{ step }], undefined, {
    fields,
    pick: (...names: string[]) => shape(Object.fromEntries(names.map(entryOf)), options),
    extend: (more: ShapeFields) => shape({ ...fields, ...more }, options),
    optional: () => createValidator([{ step: stepIfPresent }]),
  });
}
