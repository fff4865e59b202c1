import { useEffect, useRef } from 'react';
import { ColumnMenu, ContextMenu, Table, type TableApi } from 'rolltop';
import { useObserved } from 'rolltop/hooks';
import type { City } from '../models/city.js';
import type { Gazetteer } from '../models/gazetteer.js';
import { useTexts } from '../texts/use-texts.js';
import { cityCommands } from './city-commands.js';
import { useCityColumns } from './use-city-columns.js';

export function CityTable({ model }: { model: Gazetteer }) {
  const { browser, review, preferences } = model;
  const texts = useTexts();
  const api = useRef<TableApi<City, number>>(null);
  const place = useObserved(() => browser.place.value);
  const rows = useObserved(() => browser.rows.value);
  const search = useObserved(() => browser.search.value);
  const filters = useObserved(() => browser.filters.value);
  const selection = useObserved(() => review.selection.value);
  const style = useObserved(() => preferences.preview.value ?? preferences.chosen.value.tableStyle ?? 'lines');
  const columns = useCityColumns(!place.country);
  // Where nothing can hover, a menu's button always shows, and would cut the headings short.
  const hasRoomForMenus = !matchMedia('(hover: none)').matches;

  // A new place opens at the selected city if that is one of its own, and otherwise at the top.
  useEffect(() => {
    const key = review.city.peek()?.id;
    const here = key !== undefined && place.cities.some(({ id }) => id === key);
    api.current?.scrollTo(here ? { key } : { index: 0 }, { align: 'center' });
  }, [place, review]);

  return (
    <ContextMenu
      rowsOf={api}
      items={(row) => {
        const { verify, flag, revert, showRegion } = cityCommands(model, row.item, texts);
        return [...api.current!.rowMenu(row), showRegion, { type: 'separator' }, verify, flag, revert];
      }}
    >
      <Table
        className="gazetteer-table"
        data-table-style={style}
        striped={style === 'striped' || style === 'tinted'}
        aria-label={texts.cities}
        apiRef={api}
        items={rows}
        getKey={(city) => city.id}
        columns={columns}
        renderColumnMenu={hasRoomForMenus ? (column) => <ColumnMenu column={column} /> : undefined}
        defaultSort={[{ column: 'name', direction: 'asc' }]}
        search={search}
        filters={filters}
        onFiltersChange={browser.setFilters}
        onRowCountChange={browser.setMatching}
        selection={selection}
        onSelectionChange={review.select}
        onEdit={({ key, column, value }) => review.change(key, { [column]: value })}
        empty={texts.noMatch}
      />
    </ContextMenu>
  );
}
