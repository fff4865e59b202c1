import { computed, signal } from 'rolltop/core';
import { useObserved } from 'rolltop/hooks';

const containers = signal(3);
const total = computed(() => containers.value * 1850);

function Total() {
  return <output>Total: {useObserved(() => total.value).toLocaleString()} €</output>;
}

export function OrderTotal() {
  return (
    <p>
      <button type="button" onClick={() => containers.value++}>
        Add a container
      </button>{' '}
      <Total />
    </p>
  );
}
