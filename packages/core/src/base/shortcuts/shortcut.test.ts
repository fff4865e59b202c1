import { expect, test } from 'vitest';
import { matchesShortcut, parseShortcut, shortcutKeys } from './shortcut.js';

const released = { code: '', ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
const matches = (text, press, typing = false) =>
  matchesShortcut(parseShortcut(text, false), { ...released, ...press }, typing);

test('Mod is Command on Apple systems and Ctrl elsewhere', () => {
  expect(shortcutKeys(parseShortcut('Mod+Shift+s', true))).toEqual(['Shift', 'Meta', 'S']);
  expect(shortcutKeys(parseShortcut('Mod++', false))).toEqual(['Control', '+']);
});

test.each(['Cmd+S', 'Ctrl+Del', 'Ctrl+', ''])('"%s" is refused with an example', (text) => {
  expect(() => parseShortcut(text, false)).toThrow('Write it like');
});

test('modifiers must match, except the Shift that a sign needs', () => {
  expect(matches('Mod+S', { key: 's', ctrlKey: true })).toBe(true);
  expect(matches('Mod+S', { key: 'S', ctrlKey: true, shiftKey: true })).toBe(false);
  expect(matches('Mod++', { key: '+', ctrlKey: true, shiftKey: true })).toBe(true);
});

test('a Cyrillic layout goes by the place of the key, and Dvorak by its letter', () => {
  expect(matches('Mod+S', { key: 'ы', code: 'KeyS', ctrlKey: true }, true)).toBe(true);
  expect(matches('Mod+S', { key: 'o', code: 'KeyS', ctrlKey: true })).toBe(false);
});

test('Ctrl+; on Dvorak is not the shortcut of the letter that other layouts have there', () => {
  const press = { key: ';', code: 'KeyZ', ctrlKey: true };
  expect([matches('Mod+Z', press), matches('Mod+;', press)]).toEqual([false, true]);
});

test('a character typed with Option, AltGr or a dead key is text', () => {
  expect(matches('Alt+D', { key: '∂', code: 'KeyD', altKey: true }, true)).toBe(false);
  expect(matches('Alt+E', { key: 'Dead', code: 'KeyE', altKey: true }, true)).toBe(false);
  expect(matches('Ctrl+Alt+E', { key: '€', code: 'KeyE', ctrlKey: true, altKey: true }, true)).toBe(false);
  expect(matches('Alt+D', { key: '∂', code: 'KeyD', altKey: true })).toBe(true);
});

test('a text field keeps its editing keys', () => {
  expect(matches('Delete', { key: 'Delete' }, true)).toBe(false);
  expect(matches('Mod+Z', { key: 'z', ctrlKey: true }, true)).toBe(false);
  expect(matches('F2', { key: 'F2' }, true)).toBe(true);
});
