import { useMemo } from 'react';
import { columnFilters, editors, type TableColumn } from 'rolltop';
import { type City, cityRules, DEGREES, STATUSES } from '../models/city.js';
import { usePlaceNames } from '../texts/use-place-names.js';
import { useTexts } from '../texts/use-texts.js';
import { StatusBadge } from './status-badge.js';

export function useCityColumns(showCountry: boolean): TableColumn<City>[] {
  const texts = useTexts();
  const names = usePlaceNames();
  return useMemo(() => {
    const editable = <Id extends keyof typeof cityRules>(id: Id) => ({
      id,
      header: texts.city[id],
      rules: cityRules[id],
    });
    const degrees = { width: 128, editor: editors.number({ format: DEGREES }), filter: columnFilters.number() };
    const text = { editor: editors.text(), filter: columnFilters.text() };
    return [
      { ...editable('name'), ...text, flex: 1.5, minWidth: 140, rowHeader: true },
      { id: 'region', header: texts.city.region, flex: 1.2, minWidth: 120, filter: columnFilters.values() },
      {
        id: 'country',
        header: texts.city.country,
        value: (city) => names.country(city.country),
        minWidth: 120,
        hidden: !showCountry,
        filter: columnFilters.text(),
      },
      { ...editable('latitude'), ...degrees },
      { ...editable('longitude'), ...degrees },
      {
        ...editable('status'),
        width: 124,
        editor: editors.choice(STATUSES.map((value) => ({ value, label: texts.status[value] }))),
        cell: ({ item }: { item: City }) => <StatusBadge status={item.status} />,
        filter: columnFilters.values(STATUSES),
      },
      { ...editable('note'), ...text, minWidth: 100 },
    ];
  }, [texts, names, showCountry]);
}
