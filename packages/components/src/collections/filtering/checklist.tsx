'use client';

import { type FilterControl, useChecklist } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { TextField } from '../../inputs/text-field/text-field.js';
import { Checkbox } from '../../inputs/toggles/checkbox.js';
import { List } from '../list/list.js';

/** The values of a column to tick, with a search. Draw it in a `rolltop-filtering-panel`. */
export function Checklist({ control }: { control: Omit<FilterControl, 'label'> }): ReactNode {
  const { searchOptions, allOptions, listOptions, emptyText } = useChecklist(control);
  return (
    <>
      <TextField {...searchOptions} />
      <Checkbox {...allOptions} />
      <List
        className="rolltop-filtering-values"
        {...listOptions}
        empty={emptyText}
        renderItem={({ item, selected }) => (
          <>
            <span className="rolltop-checkbox-input" data-checks={selected} aria-hidden />
            <span className="rolltop-collection-label">{item.label}</span>
          </>
        )}
      />
    </>
  );
}
