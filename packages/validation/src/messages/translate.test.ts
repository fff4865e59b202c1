import { expect, test } from 'vitest';
import { translate } from './translate.js';

const catalog = {
  en: { rows: { one: '{count} row', other: '{count} rows' }, hello: 'Hello, {name}' },
  es: { rows: { one: '{count} fila', other: '{count} filas' }, hello: 'Hola, {name}' },
};

test('picks the language, the plural form and the number format from the locale', () => {
  expect(translate(catalog, 'rows', { count: 1 })).toBe('1 row');
  expect(translate(catalog, 'rows', { count: 25000 }, { locale: 'es-ES' })).toBe('25.000 filas');
  expect(translate(catalog, 'rows', { count: 25000 }, { locale: 'de-DE' })).toBe('25.000 rows');
});

test("prefers the app's wording", () => {
  const messages = { hello: ({ name }, locale) => `${locale}: ${name}` };
  expect(translate(catalog, 'hello', { name: 'Ada' }, { locale: 'es', messages })).toBe('es: Ada');
});

test('puts a value in as plain text', () => {
  expect(translate(catalog, 'hello', { name: '$& {name}' })).toBe('Hello, $& {name}');
});

test('falls back to the key, also one that every object inherits', () => {
  expect(translate(catalog, 'constructor', {}, { messages: {} })).toBe('constructor');
});
