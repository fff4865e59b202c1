import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FieldCollector } from './fields.js';

test('a field reads back as its text, however it is held', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0019-. a'), minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      const column = new FieldCollector();
      texts.forEach((each, row) => column.set(row, each));
      expect(column.fields.map(String)).toEqual(texts);
    }),
  );
});

test('a column keeps every text once it has too many to share', () => {
  const texts = Array.from({ length: 20_000 }, (_, row) => `SH-${row % 9000}`);
  const column = new FieldCollector();
  texts.forEach((each, row) => column.set(row, each));
  expect(column.fields).toEqual(texts);
});

test('texts that repeat, and that crowd the same slots, each read back as themselves', () => {
  const texts = Array.from({ length: 24_000 }, (_, row) => `Zürich, platform ${(row * 7) % 8000}`);
  const column = new FieldCollector();
  texts.forEach((each, row) => column.set(row, each));
  expect(column.fields).toEqual(texts);
});
