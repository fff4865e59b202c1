import { Field, Form } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { createViewModel, field } from '@rolltop/core';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';

const line = field.group(
  {
    item: field.text({ rules: 'required' }),
    quantity: field.integer({ rules: 'required|min:1' }),
    price: field.decimal({ rules: 'required|min:0' }),
    amount: field.decimal(),
  },
  { derive: { amount: ({ quantity, price }) => (quantity ?? 0) * (price ?? 0) } },
);

function createInvoice(count: number) {
  const lines = Array.from({ length: count }, (_, at) => ({ item: `Part ${at}`, quantity: 1 + (at % 9), price: 2.5 }));
  return createViewModel({ lines: field.list(line, { rules: 'required' }) }, { values: { lines } });
}

/** An invoice of `count` lines, whose view model is made in a step of its own. */
export function enterLines(count: number): void {
  const host = createHost('');
  let model: ReturnType<typeof createInvoice>;
  const fillsWindow = (): boolean =>
    [...host.querySelectorAll('.rolltop-form-row')].some((row) => {
      const { top, bottom } = row.getBoundingClientRect();
      return top < innerHeight && bottom > innerHeight - 50;
    });
  expose({
    createModel() {
      model = createInvoice(count);
    },
    mount() {
      createRoot(host).render(
        <Form model={model}>
          <Field name="lines">
            <Field name="item" span={5} />
            <Field name="quantity" span={2} />
            <Field name="price" span={3} />
            <Field name="amount" span={2} />
          </Field>
        </Form>,
      );
      return until(fillsWindow, 'lines down to the foot of the window');
    },
  });
}
