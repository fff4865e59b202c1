import { createViewModel, field } from 'rolltop/core';
import { useObserved, useViewModel } from 'rolltop/hooks';
import { Input } from './input.js';

const euros = { style: 'currency', currency: 'EUR' } as const;

const line = field.group({
  item: field.text({ rules: 'required' }),
  quantity: field.integer({ initial: 1, rules: 'required|min:1' }),
  price: field.decimal({ format: euros, rules: 'required' }),
});

function createInvoice() {
  return createViewModel(
    {
      due: field.date({ label: 'Due date', initial: '2030-04-24' }),
      lines: field.list(line, {
        rules: 'required',
        messages: { required: 'Add at least one line.' },
        initial: [
          { item: 'Oak desk', price: 1249.5 },
          { item: 'Desk lamp', quantity: 2, price: 39 },
        ],
      }),
      total: field.decimal({ format: euros }),
    },
    {
      derive: {
        total: ({ lines }) => lines.reduce((sum, { quantity, price }) => sum + (quantity ?? 0) * (price ?? 0), 0),
      },
    },
  );
}

export function Invoice() {
  const invoice = useViewModel(createInvoice);
  const { due, lines, total } = invoice.fields;
  const rows = useObserved(() => lines.items);
  const isSaved = useObserved(() => !invoice.dirty && invoice.valid);
  const status = useObserved(() => lines.ownIssues[0]?.message) ?? (isSaved ? 'Saved.' : 'Not saved yet.');
  return (
    <form
      className="plain-form"
      onSubmit={(event) => {
        event.preventDefault();
        void invoice.save();
      }}
    >
      <Input field={due} />
      {rows.map((row, index) => (
        <fieldset key={row.key} className="plain-form-row" aria-label={`Line ${index + 1}`}>
          <Input field={row.fields.item} />
          <Input field={row.fields.quantity} />
          <Input field={row.fields.price} />
          <button type="button" onClick={() => lines.remove(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <Input field={total} />
      <div className="plain-form-row">
        <button type="submit">Save</button>
        <button type="button" onClick={() => lines.add()}>
          Add line
        </button>
        <span role="status">{status}</span>
      </div>
    </form>
  );
}
