import { signal } from 'rolltop/core';
import type { City as GeoName } from '#samples/cities.js';
import { createCityBrowser } from './city-browser.js';
import { createCityEdits } from './city-edits.js';
import { createCityReview } from './city-review.js';
import { createPreferences } from './preferences.js';
import { createSession } from './session.js';
import type { RecordStatus, TextStorage } from './stored-record.js';
import { createWorkbook } from './workbook.js';

export type View = 'cities' | 'sheet';

/** The whole app's state and commands, with no React and no DOM. */
export function createGazetteer(cities: readonly GeoName[], storage: TextStorage) {
  const edits = createCityEdits(cities, storage);
  const preferences = createPreferences(storage);
  const workbook = createWorkbook(storage);
  const records: readonly RecordStatus[] = [edits.record, workbook.record, preferences.record];
  const view = signal<View>('cities');
  return {
    edits,
    preferences,
    workbook,
    records,
    view,
    session: createSession(),
    browser: createCityBrowser(cities, edits),
    review: createCityReview(edits),
    showView(next: View): void {
      view.value = next;
    },
  };
}

export type Gazetteer = ReturnType<typeof createGazetteer>;
