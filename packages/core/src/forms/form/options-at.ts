/** What a form itself reads of a field's options. A skin adds its own. */
export interface NestedOptions<Options> {
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
  /** In a group or a list, the options of the fields inside, by name. */
  readonly fields?: Readonly<Record<string, Options | undefined>>;
}

/**
 * The options for a name or a dotted path, with those of `own` that are defined laid over them. All rows of a list share
 * theirs, so row numbers are passed over.
 */
export function fieldOptionsAt<Options extends NestedOptions<Options>>(
  fields: NestedOptions<Options>['fields'],
  name: string,
  own: Partial<Options> = {},
): Partial<Options> {
  const at = (key: string): Options | undefined => (fields && Object.hasOwn(fields, key) ? fields[key] : undefined);
  const [first = '', ...rest] = name.split('.').filter((step, index) => index === 0 || !/^\d+$/.test(step));
  if (at(name) || first === name) {
    const defined = Object.entries(own).filter(([, value]) => value !== undefined);
    // `fromEntries` forgets the types of the keys.
    return { ...at(name), ...(Object.fromEntries(defined) as Partial<Options>) };
  }
  const outer = at(first);
  const inner = fieldOptionsAt(rest.length > 0 ? outer?.fields : undefined, rest.join('.'), own);
  // No element stands for the group or list that a path goes through, so its lock is handed down here.
  return { ...inner, ...(outer?.disabled && { disabled: true }), ...(outer?.readOnly && { readOnly: true }) };
}
