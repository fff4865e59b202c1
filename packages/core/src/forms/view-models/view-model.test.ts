import { rules, shape } from '@rolltop/validation';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { createViewModel, effect, field, signal } from '../../index.js';

const codes = ({ issues }) => issues.map(({ path, code }) => `${path.join('.')}:${code}`);
const createPerson = (options) =>
  createViewModel(
    {
      name: field.text({ label: 'Name', rules: [rules.trim(), 'required'] }),
      age: field.integer({ initial: 30, rules: z.number().min(18).nullable() }),
      size: field.choice({ choices: ['S', 'M'], data: { hint: 'radios' } }),
    },
    options,
  );

describe('layers', () => {
  test('keeps the text, the value and the saved value apart', async () => {
    const person = createPerson({ values: { name: 'Ada' } });
    const { age } = person.fields;
    age.setText('1,000');
    person.set('size', 'M');
    expect([age.text, age.value, age.saved, person.saved.size, person.dirty]).toEqual(['1,000', 1000, 30, null, true]);
    await person.save();
    expect([person.saved, person.dirty]).toEqual([{ name: 'Ada', age: 1000, size: 'M' }, false]);
  });

  test('a cleared number is null, and 12x is kept with a format error', () => {
    const { age } = createPerson({ mode: 'immediate' }).fields;
    age.setText('');
    expect([age.value, age.valid]).toEqual([null, true]);
    age.setText('12x');
    expect([age.text, age.value, age.dirty, codes(age)]).toEqual(['12x', null, true, ['age:integerFormat']]);
  });

  test('a change of language rewrites numbers, labels and issues, and loses no edit', () => {
    const model = createViewModel(
      { price: field.decimal(), due: field.date({ label: 'due' }) },
      { mode: 'immediate', messages: { due: 'Due' } },
    );
    const { price, due } = model.fields;
    price.setText('475,962');
    due.setText('soon');
    model.setLocale('es-ES');
    model.setMessages({ due: 'Plazo' });
    expect([price.value, price.text, due.text, due.label]).toEqual([475962, '475.962', 'soon', 'Plazo']);
    expect(due.issues[0].message).toBe('Plazo debe ser una fecha real, como 31/12/2030.');
  });

  test('a custom converter goes both ways and words its own refusal', () => {
    const converter = {
      parse: (text) =>
        /^\d+x\d+$/.test(text)
          ? { valid: true, value: text.split('x').map(Number) }
          : { valid: false, message: 'Like 4x3.' },
      format: (sides) => sides.join('x'),
    };
    const { size } = createViewModel({ size: field.custom({ converter, initial: [4, 3] }) }).fields;
    expect(size.text).toBe('4x3');
    size.setText('04x3');
    expect(size.dirty).toBe(false);
    size.setText('big');
    expect(size.allIssues[0].message).toBe('Like 4x3.');
  });

  test('date rules judge the parsed date, whatever their format', () => {
    const born = field.date({ rules: rules.minAge('dd/MM/yyyy', 18) });
    const model = createViewModel({ born }, { now: () => '2024-06-15', mode: 'immediate' });
    model.fields.born.setText('6/16/2006');
    expect(codes(model)).toEqual(['born:minAge']);
  });
});

describe('modes', () => {
  test.each([
    ['immediate', [0, 1, 1, 1]],
    [undefined, [0, 0, 1, 1]],
    ['submit', [0, 0, 0, 1]],
  ])('%s shows an error at its moment, and drops it as soon as it is fixed', async (mode, expected) => {
    const person = createPerson({ mode });
    const { name } = person.fields;
    const counts = [];
    for (const act of [() => {}, () => name.setText(' '), () => name.touch(), person.save]) {
      await act();
      counts.push(person.issues.length);
      expect([person.valid, person.allIssues.length]).toEqual([false, 1]);
    }
    expect(counts).toEqual(expected);
    name.setText('A');
    expect([person.issues, person.touched]).toEqual([[], true]);
  });
});

describe('fields that depend on others', () => {
  test('a condition may read any signal', () => {
    const locked = signal(false);
    const model = createViewModel({ address: field.group({ city: field.text() }, { readOnly: () => locked.value }) });
    locked.value = true;
    expect(model.field('address.city').readOnly).toBe(true);
  });

  test('a rule across fields reruns when either changes, while another field is empty', async () => {
    const model = createViewModel({
      name: field.text({ rules: 'required' }),
      password: field.password({ label: 'Secret', initial: 'a' }),
      again: field.password({ rules: rules.sameAs('password') }),
    });
    await model.validate();
    expect(model.issues.map((issue) => issue.message)).toEqual(['Name is required.', 'Again must match Secret.']);
    model.set('password', '');
    expect(codes(model)).toEqual(['name:required']);
  });

  test("the issues of a whole record's rules land on their fields", async () => {
    const model = createViewModel(
      { address: field.group({ city: field.text({ label: 'Town' }) }) },
      { rules: shape({ address: shape({ city: 'required' }), other: 'required' }) },
    );
    await model.validate();
    expect(model.field('address.city').issues).toMatchObject([
      { message: 'Town is required.', path: ['address', 'city'] },
    ]);
    expect(model.ownIssues).toMatchObject([{ path: ['other'] }]);
  });

  test('a hidden field does not block, and its unreadable text wipes nothing', async () => {
    const model = createViewModel(
      {
        company: field.boolean({ initial: true }),
        staff: field.integer({ initial: 4 }),
        vat: field.text({ rules: 'required' }),
      },
      {
        hiddenWhen: { vat: (v) => !v.company, staff: (v) => !v.company },
        readOnlyWhen: { company: (v) => v.vat !== '' },
      },
    );
    model.fields.staff.setText('many');
    expect((await model.save()).saved).toBe(false);
    model.set('company', false);
    expect([model.issues, (await model.save()).saved, model.saved.staff]).toEqual([[], true, 4]);
    model.set('vat', 'X1');
    expect(model.fields.company.readOnly).toBe(true);
  });

  test('a derived value follows each layer and cannot be set', () => {
    const model = createViewModel(
      { net: field.decimal({ initial: 10 }), gross: field.decimal() },
      { derive: { gross: (v) => v.net * 2 } },
    );
    model.set('net', 600);
    expect([model.fields.gross.text, model.saved.gross, model.fields.gross.readOnly]).toEqual(['1,200', 20, true]);
    expect(() => model.set('gross', 1)).toThrow(/is derived/);
  });

  test('a value that the choices no longer offer is kept, with an error', () => {
    const cities = signal([]);
    const { city } = createViewModel({ city: field.choice({ choices: () => cities.value, initial: 'Lima' }) }).fields;
    expect(city.valid).toBe(true);
    cities.value = ['Quito'];
    expect([city.value, city.valid]).toEqual(['Lima', false]);
  });
});

describe('lists', () => {
  const createOrder = (skus) =>
    createViewModel(
      { lines: field.list(field.group({ sku: field.text({ rules: 'required|min:2' }) }), { rules: 'max:2' }) },
      { values: { lines: skus.map((sku) => ({ sku })) } },
    );

  test('the errors of a removed row go with it, and the others keep theirs', async () => {
    const order = createOrder(['ab', '', 'c']);
    await order.validate();
    expect(codes(order)).toEqual(['lines:maxLength', 'lines.1.sku:required', 'lines.2.sku:minLength']);
    order.fields.lines.remove(1);
    expect(codes(order)).toEqual(['lines.1.sku:minLength']);
    expect(() => order.fields.lines.remove(2)).toThrow(/index 2 is outside the list "lines"/);
  });

  test('any edits agree with a plain array, and reset undoes them', () => {
    const edit = fc.tuple(fc.constantFrom('add', 'remove', 'move', 'set'), fc.nat(), fc.nat(), fc.string());
    fc.assert(
      fc.property(fc.array(fc.string(), { maxLength: 30, size: 'max' }), fc.array(edit), (start, edits) => {
        const order = createOrder(start);
        const plain = [...start];
        const { lines } = order.fields;
        for (const [kind, first, second, sku] of edits) {
          const from = first % plain.length;
          const to = second % plain.length;
          if (kind === 'add' || plain.length === 0) {
            lines.add({ sku }, from || 0);
            plain.splice(from || 0, 0, sku);
          } else if (kind === 'set') {
            order.set(`lines.${from}.sku`, sku);
            plain[from] = sku;
          } else {
            lines[kind](from, to);
            const taken = plain.splice(from, 1);
            if (kind === 'move') plain.splice(to, 0, ...taken);
          }
          expect(order.values.lines.map((line) => line.sku)).toEqual(plain);
          const faulty = plain.flatMap((text, index) => (text.trim() === '' || text.length < 2 ? [index] : []));
          expect(order.allIssues.flatMap(({ path }) => path[1] ?? [])).toEqual(faulty);
        }
        order.reset();
        expect([order.values.lines.map((line) => line.sku), order.dirty]).toEqual([start, false]);
      }),
    );
  });
});

describe('records', () => {
  test('load and reset start clean and tell their listeners', async () => {
    const person = createPerson();
    const heard = [];
    for (const event of ['save', 'reset', 'load']) person.on(event, ({ name }) => heard.push(`${event} ${name}`));
    await person.validate();
    person.load({ name: 'Grace', age: null });
    expect([person.values, person.dirty, person.issues]).toEqual([{ name: 'Grace', age: null, size: null }, false, []]);
    person.set('name', 'Ada');
    await person.save();
    person.set('name', 'Mary');
    person.reset();
    expect(heard).toEqual(['load Grace', 'save Ada', 'reset Ada']);
  });

  test('a record of the wrong type is refused before anything changes', () => {
    const person = createPerson();
    expect(() => person.load({ name: 'Ada', age: '36' })).toThrow(/"age" must be a whole number/);
    expect(person.get('name')).toBe('');
    expect(() => createViewModel({ due: field.date({ initial: '2023-02-29' }) })).toThrow(/"due" must be a real date/);
  });

  test('binds a field to a signal both ways', () => {
    const person = createPerson();
    const age = signal(40);
    const unbind = person.bind('age', age);
    expect([person.get('age'), person.dirty]).toEqual([40, false]);
    age.value = 41;
    expect(person.fields.age.text).toBe('41');
    person.fields.age.setText('042');
    expect([age.value, person.fields.age.text]).toEqual([42, '042']);
    person.fields.age.setText('42x');
    unbind();
    person.set('age', 50);
    expect(age.value).toBe(42);
  });

  test('names reach own fields only, and may be made at run time', () => {
    expect(() => createPerson().set('__proto__.x', 1)).toThrow(/no field "__proto__.x"/);
    expect(() => createPerson().get('constructor')).toThrow(/no field/);
    expect(() => createPerson().get('nmae')).toThrow(/Did you mean "name"/);
    const model = createViewModel(
      Object.fromEntries(['__proto__', 'constructor', 'a.b'].map((name) => [name, field.text()])),
      { values: {} },
    );
    model.set('a.b', 'x');
    expect(Object.entries(model.values)).toEqual([
      ['__proto__', ''],
      ['constructor', ''],
      ['a.b', 'x'],
    ]);
  });
});

test('a keystroke among 1,000 observed fields runs one rule and reads few other fields', () => {
  const test = vi.fn((text) => text !== '');
  const entries = Array.from({ length: 1000 }, (_, index) => [`f${index}`, field.text({ rules: rules.custom(test) })]);
  const model = createViewModel(Object.fromEntries(entries), { mode: 'immediate' });
  const stop = effect(() => void [model.dirty, model.valid, model.pending, model.issues]);
  const reads = vi.spyOn(Object.getPrototypeOf(model.fields.f0), 'dirty', 'get');
  test.mockClear();
  model.fields.f500.setText('a');
  expect([model.dirty, test.mock.calls.length]).toEqual([true, 1]);
  expect(reads.mock.calls.length).toBeLessThan(20);
  reads.mockRestore();
  stop();
});

test('a custom field with no converter holds a value, and has no text', async () => {
  const model = createViewModel({ spot: field.custom() });
  model.set('spot', { latitude: 60 });
  expect(model.fields.spot).toMatchObject({ value: { latitude: 60 }, text: '', dirty: true });
  expect(() => model.fields.spot.setText('60')).toThrow('this custom field has no text');
  await model.save();
  expect(model.saved).toEqual({ spot: { latitude: 60 } });
  expect(() => field.custom({ converter: {} })).toThrow('`converter` needs parse and format');
});
