// The type checker runs this file: each line under an expected error must fail to compile, and every other must pass.
import { createCheck, createViewModel, type Field, field, signal, type ViewModel } from 'rolltop/core';
import { useField } from 'rolltop/hooks';
import { chain, listOf, rules, shape } from 'rolltop/validation';
import * as z from 'zod';

const order = createViewModel(
  {
    name: field.text({ data: { span: 6 } }),
    size: field.choice({ choices: ['S', { value: 'M', label: 'Medium' }] }),
    days: field.choices({ choices: [1, 2] }),
    lines: field.list(
      field.group({ quantity: field.integer(), sum: field.decimal() }, { derive: { sum: (line) => line.quantity } }),
    ),
  },
  { hiddenWhen: { size: (values) => values.name === '' } },
);

export const span: number = order.fields.name.data.span;
export const size: 'S' | 'M' | null = order.get('size');
export const days: readonly (1 | 2)[] = order.saved.days;
export const quantity: number | null = order.get('lines.0.quantity');
export const fields: Field[] = Object.values(order.fields);

export function misuseViewModel() {
  // @ts-expect-error There is no such field.
  order.get('nmae');
  // @ts-expect-error There is no such field in a row.
  order.get('lines.0.price');
  // @ts-expect-error A name is text.
  order.set('name', 5);
  // @ts-expect-error It is not one of the choices.
  order.set('size', 'XL');
  // @ts-expect-error A quantity is a number.
  order.fields.lines.add({ quantity: '2' });
  // @ts-expect-error The signal holds another type.
  order.bind('name', signal(5));
  // @ts-expect-error The saved values have no such field.
  void order.save((values) => values.price);
  // @ts-expect-error An initial value has the field's type.
  field.integer({ initial: '30' });
  // @ts-expect-error A derived value has the field's type.
  createViewModel({ total: field.decimal() }, { derive: { total: () => 'none' } });
  // @ts-expect-error A condition reads fields that exist.
  createViewModel({ a: field.text() }, { hiddenWhen: { a: (values) => values.b } });
  // @ts-expect-error A test gets the type of the value.
  createCheck({ value: () => 5, tests: [(value) => value.length > 0] });
}

export function useTypedFields(): [string, number | null] {
  // @ts-expect-error There is no such field.
  useField(order, 'nmae');
  return [useField(order, 'name').value, useField(order.fields.lines.items[0]!, 'quantity').value];
}

export function useRunTimeNames(names: string[]): unknown {
  const model: ViewModel = createViewModel(Object.fromEntries(names.map((name) => [name, field.text()])));
  model.set(names[0]!, 'Ada');
  return useField(model, names[0]!).inputProps;
}

declare enum Setting {
  Host = 'host',
  Port = 'port',
}

export function readPort(): number | null {
  return createViewModel({ [Setting.Host]: field.text(), [Setting.Port]: field.integer() }).get(Setting.Port);
}

const member = shape({
  age: chain('required', z.number(), rules.minValue(18), { label: 'Age' }),
  tags: listOf(z.string()),
});

export function readMember(input: unknown): [number, string | undefined] {
  // @ts-expect-error There is no such field.
  member.pick('name');
  const { age, tags } = member.assert(input);
  return [age, tags?.[0]];
}
