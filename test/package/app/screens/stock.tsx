import { useState } from 'react';
import { List, NumberField, Select, Table } from 'rolltop';
import { signal } from 'rolltop/core';
import { useObserved } from 'rolltop/hooks';

const GOODS = ['Rope', 'Salt'];
const counts = signal<Record<string, number | null>>({ Rope: 0 });

function setCount(good: string, count: number | null) {
  counts.value = { ...counts.value, [good]: count };
}

export function Stock() {
  const [good, setGood] = useState('Rope');
  const count = useObserved(() => counts.value[good] ?? 0);
  const stocked = useObserved(() => Object.keys(counts.value).join());
  return (
    <>
      <Select label="Good" items={GOODS} value={good} onValueChange={(next) => setGood(next ?? 'Rope')} />
      <NumberField label="Count" value={count} onValueChange={(next) => setCount(good, next)} />
      <List aria-label="Stock" items={stocked.split(',')} selectionMode="single" style={{ height: 100 }} />
      <Table
        aria-label="Counts"
        items={GOODS}
        columns={[
          { id: 'good', header: 'Good', value: (name) => name },
          { id: 'count', header: 'Count', value: (name) => counts.value[name] ?? 0 },
        ]}
        style={{ height: 120 }}
      />
    </>
  );
}
