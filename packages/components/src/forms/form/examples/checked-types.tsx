// The type checker runs this file: each line under an expected error must fail to compile, and every other must pass.
import { type ControlProps, defineColumn, Form, Table, type TableColumn, typedField } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { rules } from 'rolltop/validation';

interface Colour {
  hue: number;
}

const createOrder = () =>
  createViewModel(
    {
      customer: field.text({ rules: ['required', rules.custom((name) => name.length > 1)] }),
      size: field.choice({ choices: ['S', 'M'], rules: rules.custom((size) => size !== 'M') }),
      colour: field.custom<Colour>({ rules: rules.custom((colour) => colour === null || colour.hue < 360) }),
      stay: field.group(
        { from: field.date(), to: field.date() },
        { rules: rules.custom(({ from, to }) => !from || !to || from <= to) },
      ),
      lines: field.list(field.group({ quantity: field.integer() }), {
        rules: rules.custom((lines) => lines.every(({ quantity }) => (quantity ?? 0) >= 0)),
      }),
    },
    { rules: ['required', rules.custom((order) => order.lines.length > 0 || order.customer.startsWith('Draft'))] },
  );

type Order = ReturnType<typeof createOrder>;

export function misuseRules() {
  // @ts-expect-error The model has no such field.
  createViewModel({ a: field.text() }, { rules: rules.custom((values) => values.b === '') });
  // @ts-expect-error A whole number may be null.
  field.integer({ rules: rules.custom((count) => count > 0) });
  // @ts-expect-error The value has the type that the field names.
  createOrder().set('colour', 'red');
}

const OrderField = typedField<Order>();
const LineField = typedField<Order, 'lines'>();
const StayField = typedField<Order, 'stay'>();
const HueControl = ({ value }: ControlProps<Colour | null>) => value?.hue;

export const orderForm = (
  <Form model={createOrder()}>
    <OrderField name="customer" span={6} />
    <OrderField name="stay.from" />
    <OrderField name="colour" control={HueControl} />
    <OrderField name="stay">
      <StayField name="to" />
    </OrderField>
    <OrderField name="lines">
      <LineField name="quantity" />
      {/* @ts-expect-error A row has no such field. */}
      <LineField name="customer" />
    </OrderField>
    {/* @ts-expect-error There is no such field. */}
    <OrderField name="custmer" />
    {/* @ts-expect-error The control is for another type of value. */}
    <OrderField name="customer" control={HueControl} />
  </Form>
);

interface Berth {
  code: string;
  booked: number;
  capacity: number;
}

export const columns: TableColumn<Berth>[] = [
  { id: 'booked', rules: rules.custom((booked, { fields }) => (booked ?? 0) <= fields.capacity) },
  // @ts-expect-error The row has no such field.
  { id: 'capacity', rules: ['required', rules.custom((capacity, { fields }) => capacity !== fields.boked)] },
  defineColumn({ id: 'free', value: (berth) => berth.capacity - berth.booked, format: (free) => free.toFixed(0) }),
  // @ts-expect-error The value is a number.
  defineColumn({ id: 'used', value: (berth) => berth.booked, format: (used) => used.toUpperCase() }),
];

export const Berths = ({ berths }: { berths: Berth[] }) => (
  <Table
    aria-label="Berths"
    items={berths}
    getKey={(berth) => berth.code}
    columns={[
      { id: 'code', format: (code) => code.toUpperCase() },
      { id: 'booked', rules: rules.custom((booked: number | null, { fields }) => (booked ?? 0) <= fields.capacity) },
      // @ts-expect-error The row has no such field.
      { id: 'capacity', rules: rules.custom((capacity, { fields }) => capacity !== fields.boked) },
      defineColumn({ id: 'free', value: (berth) => berth.capacity - berth.booked, format: (free) => free.toFixed(0) }),
    ]}
  />
);
