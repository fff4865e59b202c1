import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { AccountForm } from './examples/account-form.js';
import { CountryEditor } from './examples/country-editor.js';
import { InvoiceForm } from './examples/invoice-form.js';
import { JsonForm } from './examples/json-form.js';

const input = (name) => screen.getByLabelText(name, { selector: 'input, textarea' });

/** Presses Tab until focus is on the control of that role and name, then types. */
async function at(role, name, keys, shift = false) {
  const isThere = () => (role ? screen.queryAllByRole(role, { name }) : [input(name)]).includes(document.activeElement);
  for (let presses = 0; presses < 40 && !isThere(); presses++) await userEvent.tab({ shift });
  expect(isThere(), `focus on ${name}`).toBe(true);
  await userEvent.keyboard(keys);
}
const replace = (text) => `{Control>}a{/Control}${text}`;

test('an account is created by keyboard alone', async () => {
  render(<AccountForm />);
  await at('textbox', 'User name', 'admin{Tab}ada@example.com');
  await screen.findByText('That name is taken. Try another.');
  await at(null, 'Password', 'Lighthouse');
  expect(screen.getAllByRole('img').map((icon) => icon.ariaLabel)).toEqual(['Not met:', 'Met:', 'Not met:']);
  await userEvent.keyboard('42');
  await at(null, 'Repeat the password', 'Lighthouse42');
  await at('checkbox', 'I accept the terms', ' {Enter}');
  await expect.element(input('User name')).toHaveFocus();
  await userEvent.keyboard(`${replace('ada')}{Enter}`);
  await screen.findByText('Saved');
});

test('a country is edited by keyboard alone, across a change of language', async () => {
  render(<CountryEditor />);
  await at('textbox', 'Name', replace('Suiza'));
  await at('textbox', 'Dialling code', replace('0041'));
  await at(null, 'Area', replace('41285.5'));
  await at('slider', 'Living in towns', '{ArrowRight}');
  await at('radio', 'Right', '{ArrowLeft}');
  await at('checkbox', 'Italian', ' ');
  await at('option', 'AT', '{End} ');
  expect(input('Dialling code')).toHaveAccessibleDescription('Error: Write it like +41.');

  await at('radio', 'English', '{ArrowRight}', true);
  expect(['Nombre', 'Superficie', 'Independiente desde'].map((name) => input(name).value)).toEqual([
    'Suiza',
    '41.285,5',
    '24/10/1648',
  ]);
  expect(input('Prefijo telefónico')).toHaveAccessibleDescription('Error: Escríbalo como +41.');
  expect(screen.getByRole('slider').ariaValueText).toMatch(/^75\s%$/);
  expect([input('Izquierda').checked, input('Italiano').checked]).toEqual([true, true]);
  expect(screen.getAllByRole('option', { selected: true }).map((each) => each.textContent)).toEqual(['AT', 'DE', 'LI']);

  await at('combobox', 'Continente', '{ArrowDown}{End}{Enter}');
  await at('combobox', 'Moneda', `${replace('EUR')}{ArrowDown}{Enter}`);
  await at('textbox', 'Prefijo telefónico', `${replace('+41')}{Enter}`);
  await expect.element(input('PIN de edición')).toHaveFocus();
  await userEvent.keyboard('1291{Enter}');
  await screen.findByText('Guardado');
  expect(screen.getByRole('combobox', { name: 'Continente' })).toHaveTextContent('Oceanía');
  expect(input('Moneda')).toHaveValue('EUR');
});

test('an invoice is written by keyboard alone, and its total follows', async () => {
  render(<InvoiceForm />);
  await at('textbox', 'Customer', 'Sample Club{Tab}2027-02-01');
  await at('button', 'Remove row 1', '{Enter}');
  await at('button', 'Add a row to Lines', '{Enter}');
  await userEvent.keyboard(`Water{Tab}${replace('4')}{Tab}2.5`);
  expect(input('Total')).toHaveValue('€32.50');
  await at('button', 'Move row 2 up', '{Enter}');
  expect(screen.getAllByLabelText('Item').map((each) => each.value)).toEqual(['Water', 'Shore power']);
  await at('button', 'Save', '{Enter}');
  await screen.findByText('Saved');
});

test('a form from JSON is filled in by keyboard alone, and its values read back', async () => {
  render(<JsonForm />);
  await at('textbox', 'Container', 'EXMU1234565{Tab}4/24/2027');
  await at('combobox', 'Part', 'r');
  await at('switch', 'Cargo is leaking', ' {Tab}Olive oil');
  await at('button', 'More', '{Enter}{Tab}Two{Enter}lines');
  await at('button', 'Save', '{Enter}');
  expect(JSON.parse((await screen.findByRole('region')).textContent)).toEqual({
    container: 'EXMU1234565',
    found: '2027-04-24',
    part: 'Roof',
    leaking: true,
    substance: 'Olive oil',
    remarks: 'Two\nlines',
  });
});
