import { Field, Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';

const PARTS = ['Shackle', 'Cleat', 'Fender', 'Bilge pump', 'Mooring line', 'Turnbuckle', 'Deck hatch'];

const line = field.group({
  bin: field.text({ rules: 'required' }),
  part: field.text({ rules: 'required' }),
  counted: field.integer({ rules: 'required|min:0' }),
});

function createStockCount() {
  const lines = Array.from({ length: 5000 }, (_, index) => ({
    bin: `B-${1001 + index}`,
    part: PARTS[index % PARTS.length],
    // Two bins are still to be counted, so Save leads to them.
    counted: index === 1840 || index === 4210 ? null : (index * 37) % 120,
  }));
  return createViewModel({ lines: field.list(line) }, { values: { lines } });
}

export function StockCount() {
  return (
    <div style={{ maxHeight: 480, overflow: 'auto', padding: 8 }}>
      <Form model={useViewModel(createStockCount)} title="Stock count">
        <Field name="lines">
          <Field name="bin" span={3} />
          <Field name="part" span={6} />
          <Field name="counted" span={3} />
        </Field>
      </Form>
    </div>
  );
}
