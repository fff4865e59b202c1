import { converters } from 'rolltop/core';
import { expect, test } from 'vitest';

const port = converters.choiceOrText([{ value: 'BGO', label: 'Bergen' }]);
const context = { locale: 'en-US' };

test('reads a label as its value, other text as it is, and no text as null', () => {
  expect(['bergen', 'Oban', ' '].map((text) => port.parse(text, context).value)).toEqual(['BGO', 'Oban', null]);
});

test('writes a value as its label, and other text as it is', () => {
  expect(['BGO', 'Oban', null].map((value) => port.format(value, context))).toEqual(['Bergen', 'Oban', '']);
});
