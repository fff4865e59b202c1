import { rules } from '@rolltop/validation';
import { expect, test } from 'vitest';
import { FormDescriptionError } from './description-reader.js';
import version1 from './fixtures/version-1.json?raw';
import { formFromJSON } from './form-from-json.js';

test('a description of version 1 opens whole, and its values read back', async () => {
  const { model, title, layout, fields } = formFromJSON(version1, {
    values: { vessel: 'Tern', arrival: '2027-05-01' },
  });
  expect([title, layout]).toEqual(['Book a berth', JSON.parse(version1).layout]);
  expect(fields.nights).toMatchObject({ control: 'slider', min: 1, max: 14, span: 6 });
  expect(fields.crew.fields.role.span).toBe(4);
  expect(model.allIssues.map((issue) => issue.path.join('.'))).toEqual(['length', 'contact.email']);

  model.set('length', 11.5);
  model.set('contact.email', 'tern@example.com');
  model.field('crew').add({ name: 'Sample Sailor' });
  expect(model.field('length').text).toBe('11.5 m');
  expect((await model.save()).saved).toBe(true);
  expect(model.saved).toEqual({
    vessel: 'Tern',
    length: 11.5,
    arrival: '2027-05-01',
    nights: 2,
    power: false,
    amperes: null,
    services: [],
    contact: { email: 'tern@example.com', gateCode: '' },
    crew: [{ name: 'Sample Sailor', role: 'Guest' }],
  });

  model.set('power', true);
  expect(model.allIssues.map((issue) => issue.path)).toEqual([['amperes']]);
});

test("rule strings can use the app's own rules, and a field can be named like what objects inherit", () => {
  const description = { version: 1, fields: [{ name: 'constructor', kind: 'text', rules: 'imo' }] };
  const { model } = formFromJSON(description, { namedRules: { imo: () => rules.numberPattern('xxxxxxx') } });
  model.set('constructor', '12');
  expect(model.valid).toBe(false);
});

const text = { name: 'a', kind: 'text' };
const withFields = (...fields) => ({ version: 1, fields });
const nested = (depth) => (depth === 0 ? text : { name: 'g', kind: 'group', fields: [nested(depth - 1)] });

test.each([
  ['{"version": 1,', 'description is not valid JSON'],
  [' '.repeat(5_000_001), 'is longer than'],
  [[], 'description must be an object'],
  [{ fields: [] }, 'at version is missing'],
  [{ version: 2, pages: [] }, 'at version is 2, and this release reads 1'],
  [withFields(text, { name: 'b', kind: 'txt' }), 'at fields[1].kind must be one of text,'],
  [withFields({ ...text, lable: 'A' }), 'at fields[0].lable is unknown here. Did you mean "label"?'],
  [withFields(text, text), 'at fields[1].name repeats "a"'],
  [withFields({ ...text, name: '__proto__' }), 'at fields[0].name must be'],
  [withFields({ ...text, span: 13 }), 'at fields[0].span must be a whole number from 1 to 12'],
  [withFields({ ...text, control: 'slider' }), 'at fields[0].control must be one of text, textarea'],
  [withFields({ ...text, initial: 5 }), 'at fields[0].initial is faulty: the value of "a" must be a string'],
  [
    withFields({ ...text, visibleWhen: { field: 'z', equals: 1 } }, { ...text, name: 'b' }),
    'visibleWhen.field must be one of b',
  ],
  [withFields({ name: 'a', kind: 'choice' }), 'at fields[0].choices is missing'],
  [
    withFields({ name: 'a', kind: 'choice', choices: ['x', { value: 'y' }] }),
    'at fields[0].choices[1].label is missing',
  ],
  [withFields({ name: 'a', kind: 'decimal', format: { style: 'currency' } }), 'at fields[0].format is faulty'],
  [withFields({ name: 'a', kind: 'integer', control: 'slider', min: 200 }), 'at fields[0].min must not be above'],
  [
    withFields({ name: 'a', kind: 'list', fields: [{ ...text, rules: 'requird' }] }),
    'at fields[0].fields[0].rules is faulty',
  ],
  [withFields(nested(20)), 'is nested more than 8 deep'],
  [{ ...withFields(text), layout: [{ title: 'T', items: ['a', 'a'] }] }, 'at layout[0].items[1] names "a"'],
  [{ ...withFields(text), layout: [] }, 'at layout leaves out the field "a"'],
])('fault %# is reported with its place', (description, message) => {
  expect(() => formFromJSON(description)).toThrow(FormDescriptionError);
  expect(() => formFromJSON(description)).toThrow(message);
});

test('the error holds the path to the fault', () => {
  expect(() => formFromJSON(withFields({ ...text, span: 0 }))).toThrow(
    expect.objectContaining({ path: ['fields', 0, 'span'] }),
  );
});
