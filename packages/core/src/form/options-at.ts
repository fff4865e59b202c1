/** What a form itself reads of a field's options. A skin adds its own. */
export interface NestedOptions<Options> {
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
  /** In a group or a list, the options of the fields inside, by name. */
  readonly fields?: Readonly<Record<string, Options | undefined>>;
}

/** The options for a name or a dotted path. All rows of a list share theirs, so row numbers are passed over. */
export function optionsAt<Options extends NestedOptions<Options>>(
  fields: NestedOptions<Options>['fields'],
  name: string,
): Partial<Options> | undefined {
  if (!fields || Object.hasOwn(fields, name)) return fields?.[name];
  const [first = '', ...rest] = name.split('.').filter((step, at) => at === 0 || !/^\d+$/.test(step));
  if (!Object.hasOwn(fields, first) || rest.length === 0) return undefined;
  const outer = fields[first];
  const inner: Partial<Options> = optionsAt(outer?.fields, rest.join('.')) ?? {};
  // No element stands for the group that a path goes through, so its lock is handed down here.
  return { ...inner, ...(outer?.disabled && { disabled: true }), ...(outer?.readOnly && { readOnly: true }) };
}
