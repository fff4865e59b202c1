import type { FilterValue, NumberConverterOptions } from '@rolltop/core';
import type { FilterControl, FilterPanel, FilterPanelResult } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { DatePicker } from '../../inputs/date-picker/date-picker.js';
import { NumberField } from '../../inputs/number-field/number-field.js';
import { TextField } from '../../inputs/text-field/text-field.js';
import { Checklist } from './checklist.js';
import { FilterPopover } from './filter-popover.js';

function panelOf(render: (panel: FilterPanelResult, control: FilterControl) => ReactNode): FilterPanel {
  return { render: (control) => <FilterPopover control={control} render={(panel) => render(panel, control)} /> };
}

/** Keeps the rows whose text holds what is typed, in any case and with or without accents. */
export function text(): FilterPanel {
  return panelOf((panel) => <TextField autoComplete="off" {...panel.text} />);
}

/** Keeps the rows within a range of numbers. */
export function number(format?: NumberConverterOptions): FilterPanel {
  return panelOf(({ numbers }) =>
    numbers.map((end) => <NumberField key={end.label} format={format} stepButtons={false} {...end} />),
  );
}

/** Keeps the rows within a range of dates. The values are `'YYYY-MM-DD'` texts or `Date` objects. */
export function date(): FilterPanel {
  return panelOf(({ dates }) => dates.map((end) => <DatePicker key={end.label} {...end} />));
}

/** Keeps the rows whose value is ticked in a checklist. Give `values` where the rows are on a server. */
export function values(values?: readonly FilterValue[]): FilterPanel {
  return panelOf((_, control) => <Checklist control={values ? { ...control, values } : control} />);
}

/** A panel of the app's own, in the same button and popover. */
export function custom(render: (control: FilterControl) => ReactNode): FilterPanel {
  return panelOf((_, control) => render(control));
}
