import { Field, Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';
import { rules } from 'rolltop/validation';

const euros = { style: 'currency', currency: 'EUR' } as const;

const line = field.group(
  {
    item: field.text({ rules: 'required' }),
    quantity: field.integer({ initial: 1, rules: 'required|min:1' }),
    price: field.decimal({ format: euros, rules: 'required|min:0' }),
    amount: field.decimal({ format: euros }),
  },
  { derive: { amount: ({ quantity, price }) => (quantity ?? 0) * (price ?? 0) } },
);

const createInvoice = () =>
  createViewModel(
    {
      customer: field.text({ rules: 'required' }),
      due: field.date({ label: 'Due date', rules: 'required' }),
      lines: field.list(line, {
        rules: rules.required({ message: 'Add at least one line.' }),
        initial: [
          { item: 'Berth, per night', quantity: 3, price: 42 },
          { item: 'Shore power', quantity: 3, price: 7.5 },
        ],
      }),
      total: field.decimal({ format: euros }),
    },
    { derive: { total: ({ lines }) => lines.reduce((sum, { amount }) => sum + (amount ?? 0), 0) } },
  );

export function InvoiceForm() {
  return (
    <Form model={useViewModel(createInvoice)} title="Invoice 2027-014">
      <Field name="customer" span={8} placeholder="Example Sailing Club" />
      <Field name="due" span={4} />
      <Field name="lines">
        <Field name="item" span={5} />
        <Field name="quantity" span={2} min={1} />
        <Field name="price" span={3} />
        <Field name="amount" span={2} />
      </Field>
      <p style={{ margin: 0, color: 'var(--rolltop-text-muted)' }}>Prices include harbour dues.</p>
      <Field name="total" span={4} />
    </Form>
  );
}
