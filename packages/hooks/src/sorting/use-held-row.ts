'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal';
import { useMemo, useState } from 'react';
import type { EditedRows } from '../editing/use-editing.js';
import { useCommand } from '../state/use-latest.js';

interface Held {
  readonly key: Key;
  readonly index: number;
  readonly sourceIndex: number;
  readonly arrangement: string;
}

/**
 * Sorted and filtered rows, of which one can be held where it is, whatever its values become. `arrangement` names the
 * sort and the filters: under others, the row takes its proper place.
 */
export function useHeldRow<Item, ItemKey extends Key>(
  arranged: RowView<Item, ItemKey>,
  arrangement: string,
  isFiltered: boolean,
): { view: RowView<Item, ItemKey> } & Pick<EditedRows<Item>, 'hold' | 'holdNew'> {
  const [stored, setHeld] = useState<Held>();
  const held = stored?.arrangement === arrangement ? stored : undefined;
  const hold = useCommand((key: Key | undefined) => {
    if (key !== undefined && key === held?.key) return;
    const index = key === undefined || !arranged.order ? -1 : arranged.indexOf(key, stored?.index);
    setHeld(index === -1 ? undefined : { key: key!, index, sourceIndex: arranged.sourceIndex(index), arrangement });
  });
  const holdNew = useCommand((key: Key, after: Key | null) => {
    const above = after === null ? -1 : arranged.indexOf(after);
    if (isFiltered) setHeld({ key, index: above === -1 ? arranged.length : above + 1, sourceIndex: 0, arrangement });
  });
  const view = useMemo(
    () => (held ? arranged.withRowAt(arranged.source.indexOf(held.key, held.sourceIndex), held.index) : arranged),
    [arranged, held],
  );
  return { view, hold, holdNew };
}
