import { expect, test } from 'vitest';
import { cities, memoryStorage } from '../fixtures/small-world.js';
import version1 from '../fixtures/stored-v1.json';
import { createGazetteer } from './gazetteer.js';

const EDITS = 'rolltop-gazetteer.edits';
const stored = () =>
  memoryStorage(Object.fromEntries(Object.entries(version1).map(([k, v]) => [k, JSON.stringify(v)])));
const problems = (app) => app.records.map(({ problem }) => problem.value);

test('reads what version 1 stored', () => {
  const app = createGazetteer(cities, stored());
  expect(problems(app)).toEqual([null, null, null]);
  expect(app.edits.get(2)).toMatchObject({ name: 'Seville', status: 'verified', note: 'English name', edited: true });
  expect(app.edits.get(5).latitude).toBe(-0.22);
  expect(app.preferences.chosen.value).toEqual({
    theme: 'dark',
    density: 'compact',
    locale: 'es-ES',
    tableStyle: 'grid',
  });
  expect(app.workbook.book.value.name).toBe('ports');
  expect(app.workbook.toCsv()).toBe('\ufeffPort,Calls\r\nBilbao,412\r\n');
});

test('keeps edits on their cities when the data is renumbered, and keeps those of a city that is gone', () => {
  const storage = stored();
  const renumbered = cities.slice(0, 5).map((city) => ({ ...city, id: city.id + 1 }));
  const app = createGazetteer(renumbered, storage);
  expect([app.edits.get(2).name, app.edits.get(3).name]).toEqual(['Graz', 'Seville']);
  app.review.change(1, { note: 'Seen' });
  expect(createGazetteer(cities, storage).edits.get(5).latitude).toBe(-0.22);
});

test('cities, cells and preferences survive a reload', () => {
  const storage = memoryStorage();
  const app = createGazetteer(cities, storage);
  app.review.change(1, { status: 'flagged' });
  app.workbook.book.value.sheet.setValue(1, 1, 42);
  app.preferences.choose({ theme: 'dark' });
  const again = createGazetteer(cities, storage);
  expect(again.edits.get(1).status).toBe('flagged');
  expect(again.workbook.book.value.sheet.getValue(1, 1)).toBe(42);
  expect(again.preferences.chosen.value).toEqual({ theme: 'dark' });
});

test.each([
  ['{"version":1,"da', 'damaged'],
  ['null', 'damaged'],
  ['{"version":1,"data":[]}', 'damaged'],
  ['{"version":1,"data":{"x":{"latitude":91}}}', 'damaged'],
  ['{"version":1,"data":{"x":{"latitude":"4"}}}', 'damaged'],
  ['{"version":1,"data":{"x":{"status":"lost"}}}', 'damaged'],
  ['{"version":1,"data":{"x":{"id":3}}}', 'damaged'],
  ['{"version":2,"data":{}}', 'newer'],
])('reports %s as %s, and leaves it until told to overwrite it', (text, problem) => {
  const storage = memoryStorage({ [EDITS]: text });
  const app = createGazetteer(cities, storage);
  app.review.change(0, { note: 'Seen' });
  expect(problems(app)).toEqual([problem, null, null]);
  expect(storage.getItem(EDITS)).toBe(text);
  app.edits.record.overwrite();
  expect(problems(app)).toEqual([null, null, null]);
  expect(createGazetteer(cities, storage).edits.get(0).note).toBe('Seen');
});

test('reports a damaged sheet and damaged preferences', () => {
  const storage = memoryStorage({
    'rolltop-gazetteer.sheet': '{"version":1,"data":{"name":"ports","sheet":{}}}',
    'rolltop-gazetteer.preferences': '{"version":1,"data":{"locale":"not a locale"}}',
  });
  expect(problems(createGazetteer(cities, storage))).toEqual([null, 'damaged', 'damaged']);
});

test('does not write over what another window has stored', () => {
  const storage = memoryStorage();
  const first = createGazetteer(cities, storage);
  const second = createGazetteer(cities, storage);
  first.review.change(0, { note: 'First' });
  second.review.change(0, { note: 'Second' });
  expect(second.edits.record.problem.value).toBe('changed');
  expect(createGazetteer(cities, storage).edits.get(0).note).toBe('First');
});

test('reports a full storage, and catches up once there is room', () => {
  const storage = memoryStorage();
  let full = true;
  const setItem = (key, text) => {
    if (full) throw new Error('Quota exceeded');
    storage.setItem(key, text);
  };
  const app = createGazetteer(cities, { ...storage, setItem });
  app.review.change(0, { note: 'Seen' });
  expect(app.edits.record.problem.value).toBe('unavailable');
  full = false;
  app.review.change(1, { note: 'Seen' });
  expect(app.edits.record.problem.value).toBe(null);
  expect(createGazetteer(cities, storage).edits.count.value).toBe(2);
});

test('stops storing a sheet that is too long, and stores the next one', () => {
  const storage = memoryStorage();
  let refused = 0;
  const setItem = (key, text) => {
    if (text.length < 5000) return storage.setItem(key, text);
    refused++;
    throw new Error('Quota exceeded');
  };
  const { workbook } = createGazetteer(cities, { ...storage, setItem });
  workbook.book.value.sheet.setValue(0, 0, 'x'.repeat(5000));
  workbook.book.value.sheet.setValue(0, 1, 'more');
  expect([refused, workbook.record.problem.value]).toEqual([1, 'unavailable']);
  workbook.showCities('Austria', cities.slice(0, 2), ['Name', 'Region', 'Country', 'Latitude', 'Longitude', 'Note']);
  expect(createGazetteer(cities, storage).workbook.book.value.name).toBe('Austria');
});
