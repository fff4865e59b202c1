import { useState } from 'react';
import { columnFilters, ColumnMenu, Table, type TableColumn, TextField } from 'rolltop';
import type { City } from '#samples/cities.js';
import { GeoNamesCredit } from '#samples/geonames-credit.js';

const degrees = (positive: string, negative: string) => (value: number) =>
  `${Math.abs(value).toFixed(3)}° ${value < 0 ? negative : positive}`;

const columns: TableColumn<City>[] = [
  { id: 'name', header: 'City', flex: 1.2, filter: columnFilters.text() },
  { id: 'region', header: 'Region', flex: 1.2, filter: columnFilters.text() },
  { id: 'country', header: 'Country', filter: columnFilters.values() },
  { id: 'latitude', header: 'Latitude', width: 150, format: degrees('N', 'S'), filter: columnFilters.number() },
  { id: 'longitude', header: 'Longitude', width: 150, format: degrees('E', 'W'), filter: columnFilters.number() },
];

export function CityTable({ cities }: { cities: City[] }) {
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState(0);
  const [count, setCount] = useState(cities.length);

  return (
    <div style={{ display: 'grid', gap: 12 }}>
      <div style={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: 12 }}>
        <TextField
          type="search"
          aria-label="Search cities"
          placeholder="Search cities"
          value={search}
          onValueChange={setSearch}
          style={{ width: 280 }}
        />
        <output dir="auto">
          {count.toLocaleString()} cities, {selected.toLocaleString()} selected
        </output>
      </div>
      <Table
        aria-label="Cities"
        items={cities}
        getKey={(city) => city.id}
        columns={columns}
        search={search}
        renderColumnMenu={(column) => <ColumnMenu column={column} />}
        checkboxes
        onSelectionChange={(keys) => setSelected(keys.size)}
        onRowCountChange={setCount}
        empty="No city matches."
        style={{ height: 'max(100vh - 108px, 300px)' }}
      />
      <GeoNamesCredit />
    </div>
  );
}
