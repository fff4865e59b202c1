import { useState } from 'react';
import { columnFilters, type KeySelection, Table, TextField } from 'rolltop';
import type { LoadRows } from 'rolltop/core';
import type { City } from '#samples/cities.js';
import { GeoNamesCredit } from '#samples/geonames-credit.js';

export function ServerCities({ load, countries }: { load: LoadRows<City>; countries: string[] }) {
  const [search, setSearch] = useState('');
  const [selection, setSelection] = useState<KeySelection<number>>();
  return (
    <div style={{ display: 'grid', gap: 12 }}>
      <TextField
        type="search"
        aria-label="Search cities"
        placeholder="Search cities"
        value={search}
        onValueChange={setSearch}
        style={{ width: 280 }}
      />
      <Table
        aria-label="Cities"
        load={load}
        getKey={(city) => city.id}
        columns={[
          { id: 'name', header: 'City', filter: columnFilters.text() },
          { id: 'region', header: 'Region', filter: columnFilters.text() },
          { id: 'country', header: 'Country', filter: columnFilters.values(countries) },
          {
            id: 'latitude',
            header: 'Latitude',
            width: 140,
            filter: columnFilters.number(),
            format: (value) => value.toFixed(3),
          },
        ]}
        search={search}
        checkboxes
        onSelectionChange={setSelection}
        style={{ height: 400 }}
      />
      <output dir="auto">
        {selection?.approximate && 'Up to '}
        {selection?.size ?? 0} selected
      </output>
      <GeoNamesCredit />
    </div>
  );
}
