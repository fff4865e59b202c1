// Not a story: the type checker proves here that a form's names and values are inferred.
import { Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';

const model = createViewModel({ customer: field.text(), lines: field.list(field.group({ price: field.decimal() })) });

export const forms = [
  <Form
    model={model}
    fields={{ lines: { fields: { price: { span: 4 } } } }}
    onSave={({ customer }) => customer.trim()}
  />,
  // @ts-expect-error -- There is no such field.
  <Form model={model} fields={{ client: { span: 4 } }} />,
  // @ts-expect-error -- A line has no such field.
  <Form model={model} fields={{ lines: { fields: { cost: { span: 4 } } } }} />,
  // @ts-expect-error -- The customer is a string.
  <Form model={model} onSave={({ customer }) => customer.toFixed()} />,
];
