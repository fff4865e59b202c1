import { createViewModel, field } from 'rolltop/core';
import { rules } from 'rolltop/validation';
import type { City as GeoName } from '#samples/cities.js';

export const STATUSES = ['open', 'verified', 'flagged'] as const;
export type Status = (typeof STATUSES)[number];

/** What a reviewer may change. */
export interface CityValues {
  readonly name: string;
  readonly latitude: number;
  readonly longitude: number;
  readonly status: Status;
  readonly note: string;
}

export interface City extends GeoName, CityValues {
  readonly edited: boolean;
}

export const EDITABLE = ['name', 'latitude', 'longitude', 'status', 'note'] as const;

export const DEGREES = { minimumFractionDigits: 5, maximumFractionDigits: 5 };

/** The one set of rules for the table's cells, the form and what is read back from storage. */
export const cityRules = {
  name: [rules.trim(), rules.required(), rules.maxLength(120)],
  latitude: [rules.required(), rules.rangeValue(-90, 90)],
  longitude: [rules.required(), rules.rangeValue(-180, 180)],
  status: [rules.required()],
  note: [rules.trim(), rules.maxLength(200)],
};

export const valuesOf = ({ name, latitude, longitude, status, note }: CityValues): CityValues => ({
  name,
  latitude,
  longitude,
  status,
  note,
});

export function createCityForm(city: City) {
  return createViewModel(
    {
      name: field.text({ label: 'city.name', rules: cityRules.name }),
      latitude: field.decimal({ label: 'city.latitude', format: DEGREES, rules: cityRules.latitude }),
      longitude: field.decimal({ label: 'city.longitude', format: DEGREES, rules: cityRules.longitude }),
      status: field.choice({
        label: 'city.status',
        choices: STATUSES.map((value) => ({ value, label: `status.${value}` })),
        rules: cityRules.status,
      }),
      note: field.text({ label: 'city.note', rules: cityRules.note }),
    },
    { values: valuesOf(city) },
  );
}

export type CityForm = ReturnType<typeof createCityForm>;
