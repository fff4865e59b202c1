/**
 * A slot for each id. An id keeps the slot it had; the others take the freed ones in their earlier order, so after a
 * jump no element has to move. `previous` lists ids and slots in the order shown.
 */
export function assignSlots<Id>(previous: readonly (readonly [Id, number])[], ids: readonly Id[]): number[] {
  const held = new Map(previous);
  const slots = ids.map((id) => {
    const slot = held.get(id);
    held.delete(id);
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
