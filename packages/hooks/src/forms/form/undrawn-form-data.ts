import type { Field, ValueField } from '@rolltop/core';

function valueFieldsIn(field: Field): ValueField[] {
  if (field.hidden) return [];
  if (field.kind === 'list') return field.items.flatMap(valueFieldsIn);
  return field.kind === 'group' ? Object.values(field.fields).flatMap(valueFieldsIn) : [field];
}

/** The `FormData` entries that the built-in input for this kind of field submits. */
function entriesOf({ kind, value, text }: ValueField): string[] {
  if (kind === 'boolean') return value ? ['on'] : [];
  if (kind === 'choices') return [value].flat().map(String);
  return [kind === 'custom' ? text : String(value ?? '')];
}

/** A field's path without row numbers, which is the same in every row. */
const columnOf = ({ path }: ValueField): string => path.filter((key) => typeof key === 'string').join('.');

/**
 * Adds the values of the rows that are not drawn to the data of `form`. A field that submits nothing in the drawn rows,
 * because it is disabled or not in the layout, is skipped in the other rows too.
 */
export function appendUndrawnRows(
  data: FormData,
  form: HTMLFormElement,
  rows: readonly Field[],
  drawn: ReadonlySet<number>,
): void {
  const names = new Set(Array.from(form.querySelectorAll('[name]:enabled'), (input) => input.getAttribute('name')));
  const samples = rows.filter((_, index) => drawn.has(index)).flatMap(valueFieldsIn);
  const sampled = new Set(samples.map(columnOf));
  const submitted = new Set(samples.filter(({ name }) => names.has(name)).map(columnOf));
  for (const field of rows.filter((_, index) => !drawn.has(index)).flatMap(valueFieldsIn)) {
    const column = columnOf(field);
    if (sampled.has(column) && !submitted.has(column)) continue;
    for (const entry of entriesOf(field)) data.append(field.name, entry);
  }
}
