import { useEffect, useState } from 'react';
import { ComboBox } from 'rolltop';
import { type City, loadCities } from '#samples/cities.js';

function withCountry({ item }: { item: City }) {
  return (
    <>
      <bdi>{item.name}</bdi> <small style={{ color: 'var(--rolltop-text-muted)' }}>{item.country}</small>
    </>
  );
}

export function CityPicker() {
  const [cities, setCities] = useState<City[]>();
  useEffect(() => void loadCities().then(setCities), []);
  return (
    <ComboBox
      label="City"
      description="City data from GeoNames, under CC BY 4.0."
      placeholder="Type to search"
      items={cities}
      loading={!cities}
      getKey={(city) => city.id}
      getLabel={(city) => city.name}
      renderItem={withCountry}
      renderValue={withCountry}
      style={{ maxWidth: 320 }}
    />
  );
}
