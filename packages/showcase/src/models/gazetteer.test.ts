import { expect, test } from 'vitest';
import { cities, memoryStorage } from '../fixtures/small-world.js';
import { createGazetteer } from './gazetteer.js';

const start = () => createGazetteer(cities, memoryStorage());

test('a place shows its own cities, with their edits', () => {
  const { browser, review } = start();
  review.change(2, { name: 'Seville' });
  browser.showPlace('Spain/Andalusia');
  expect(browser.rows.value.map(({ name }) => name)).toEqual(['Seville', 'Granada']);
});

test('the slider and the latitude column share one filter', () => {
  const { browser } = start();
  browser.setFilters([{ column: 'latitude', type: 'number', min: 40, max: null }]);
  expect(browser.latitudes.value).toEqual([40, 90]);
  browser.setLatitudes([-90, 90]);
  expect(browser.filters.value).toEqual([]);
});

test('what is typed in the form outlasts another selection and a change to another field', () => {
  const { review } = start();
  review.select([0]);
  review.form.value.fields.latitude.setText('47x');
  review.select([1]);
  expect(review.unsaved.value).toBe(true);
  review.change(0, { status: 'flagged' });
  review.select([0]);
  expect(review.form.value.fields.latitude.text).toBe('47x');
  expect(review.form.value.get('status')).toBe('flagged');
});

test('a reverted city no longer counts as edited', () => {
  const { review, edits } = start();
  review.change(0, { name: 'Salisburgo', note: 'Italian' });
  expect(edits.count.value).toBe(1);
  review.revert(0);
  expect([edits.count.value, edits.get(0).name]).toEqual([0, 'Salzburg']);
});

test('a file that cannot be read is reported, and leaves the open sheet', async () => {
  const { workbook } = start();
  await workbook.open(new File(['Port,Calls\nBilbao,412\n'], 'ports.csv'), 'en-US');
  await workbook.open(new File(['Port,Calls\n"Bilbao,412\n'], 'broken.csv'), 'en-US');
  expect(workbook.failure.value).toMatch(/line 2/i);
  expect([workbook.book.value.name, workbook.book.value.sheet.getValue(0, 1)]).toEqual(['ports', 412]);
});
