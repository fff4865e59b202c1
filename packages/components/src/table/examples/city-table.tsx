import { useMemo, useState } from 'react';
import { Table, type TableColumn, TextField } from 'rolltop';
import type { City } from '#samples/cities.js';

const degrees = (value: number, positive: string, negative: string) =>
  `${Math.abs(value).toFixed(3)}° ${value < 0 ? negative : positive}`;

const columns: TableColumn<City>[] = [
  { id: 'name', header: 'City', flex: 1.2 },
  { id: 'region', header: 'Region', flex: 1.2 },
  { id: 'country', header: 'Country' },
  { id: 'latitude', header: 'Latitude', width: 120, cell: ({ value }) => degrees(value, 'N', 'S') },
  { id: 'longitude', header: 'Longitude', width: 120, cell: ({ value }) => degrees(value, 'E', 'W') },
];

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const folded = new WeakMap<City, string>();

function searchTextOf(city: City) {
  if (!folded.has(city)) folded.set(city, fold(`${city.name} ${city.region} ${city.country}`));
  return folded.get(city)!;
}

export function CityTable({ cities }: { cities: City[] }) {
  const [search, setSearch] = useState('');
  const [selected, setSelected] = useState(0);
  const filter = useMemo(() => {
    const words = fold(search).match(/\S+/g);
    return words ? (city: City) => words.every((word) => searchTextOf(city).includes(word)) : undefined;
  }, [search]);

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
          {selected.toLocaleString()} of {cities.length.toLocaleString()} selected
        </output>
      </div>
      <Table
        aria-label="Cities"
        items={cities}
        getKey={(city) => city.id}
        columns={columns}
        filter={filter}
        checkboxes
        onSelectionChange={(keys) => setSelected(keys.size)}
        empty={`No city matches “${search}”.`}
        style={{ height: 'max(100vh - 108px, 300px)' }}
      />
      <small style={{ color: 'var(--rolltop-text-muted)' }}>
        Data from{' '}
        <a href="https://www.geonames.org" style={{ color: 'inherit' }}>
          GeoNames
        </a>
        , under{' '}
        <a href="https://creativecommons.org/licenses/by/4.0/" style={{ color: 'inherit' }}>
          CC BY 4.0
        </a>
      </small>
    </div>
  );
}
