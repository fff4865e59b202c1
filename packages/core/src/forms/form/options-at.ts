/** The field options that the form hooks read. A skin extends them with its own. */
export interface NestedFieldOptions<Options> {
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
  /** In a group or a list, the options of the fields inside, by name. */
  readonly fields?: Readonly<Record<string, Options | undefined>>;
}

/**
 * Looks up the options for a name or a dotted path, and overrides them with the defined members of `own`. Row numbers
 * in the path are skipped, because all rows of a list share the same options.
 */
export function fieldOptionsAt<Options extends NestedFieldOptions<Options>>(
  fields: NestedFieldOptions<Options>['fields'],
  name: string,
  own: Partial<Options> = {},
): Partial<Options> {
  const optionsOf = (key: string): Options | undefined =>
    fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
  const [first = '', ...rest] = name.split('.').filter((key, index) => index === 0 || !/^\d+$/.test(key));
  if (optionsOf(name) || first === name) {
    const defined = Object.entries(own).filter(([, value]) => value !== undefined);
    // `fromEntries` forgets the types of the keys.
    return { ...optionsOf(name), ...(Object.fromEntries(defined) as Partial<Options>) };
  }
  const outer = optionsOf(first);
  const inner = fieldOptionsAt(rest.length > 0 ? outer?.fields : undefined, rest.join('.'), own);
  // A group or list in the middle of a path has no component to pass on `disabled` and `readOnly`, so they are passed
  // on here.
  return { ...inner, ...(outer?.disabled && { disabled: true }), ...(outer?.readOnly && { readOnly: true }) };
}
