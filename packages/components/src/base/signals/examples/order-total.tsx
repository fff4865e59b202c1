import { Button } from 'rolltop';
import { computed, signal } from 'rolltop/core';
import { useObserved } from 'rolltop/hooks';

const containers = signal(3);
const total = computed(() => containers.value * 1850);

function Total() {
  return <output dir="auto">Total: {useObserved(() => total.value).toLocaleString()} €</output>;
}

export function OrderTotal() {
  return (
    <div style={{ display: 'flex', gap: 12, alignItems: 'center' }}>
      <Button onClick={() => containers.value++}>Add a container</Button>
      <Total />
    </div>
  );
}
