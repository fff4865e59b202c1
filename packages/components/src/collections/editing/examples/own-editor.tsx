import { useState } from 'react';
import { defineEditor, Slider, Table } from 'rolltop';
import { converters } from 'rolltop/core';

const percentEditor = defineEditor({
  converter: converters.decimal({ style: 'percent' }),
  render: ({ value, setValue, props }) => (
    <Slider
      frameless
      {...props}
      min={0}
      max={1}
      step={0.05}
      value={value ?? 0}
      onValueChange={setValue}
      style={{ paddingInline: 12 }}
    />
  ),
});

export function OwnEditor() {
  const [holds, setHolds] = useState([
    { name: 'Fore hold', filled: 0.8 },
    { name: 'Main hold', filled: 0.45 },
    { name: 'Aft hold', filled: 0.1 },
  ]);
  return (
    <Table
      aria-label="Holds"
      items={holds}
      getKey={(hold) => hold.name}
      columns={[
        { id: 'name', header: 'Hold' },
        { id: 'filled', header: 'Filled', editor: percentEditor },
      ]}
      onEdit={({ key, value }) =>
        setHolds(holds.map((hold) => (hold.name === key ? { ...hold, filled: Number(value) } : hold)))
      }
      style={{ maxWidth: 420 }}
    />
  );
}
