/**
 * Assigns each id a slot: the React key of a reusable element. An id keeps its previous slot. New ids take the freed
 * slots in their previous order, so no element has to move after a jump. `previous` lists ids and slots in display
 * order.
 */
export function assignSlots<Id>(previous: readonly (readonly [Id, number])[], ids: readonly Id[]): number[] {
  const previousSlots = new Map(previous);
  const slots = ids.map((id) => {
    const slot = previousSlots.get(id);
    previousSlots.delete(id);
    return slot;
  });
  const taken = new Set(slots);
  const freed = previous.map(([, slot]) => slot).filter((slot) => !taken.has(slot));
  let nextFreed = 0;
  let unused = 0;
  return slots.map((kept) => {
    let slot = kept ?? freed[nextFreed++];
    if (slot === undefined) {
      while (taken.has(unused)) unused++;
      slot = unused;
    }
    taken.add(slot);
    return slot;
  });
}
