import { expect, test } from 'vitest';
import { Checkbox, CheckboxGroup, RadioGroup, RolltopProvider, Switch, TextField } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';

const input = () => screen.getByRole('textbox');
const box = (element) => element.getBoundingClientRect();

test('the label names the control and focuses it, and neither the mark nor the addon joins the name', async () => {
  render(<TextField label="City" required labelAddon={<button>Help</button>} />);
  expect(input()).toHaveAccessibleName('City');
  expect(input()).toBeRequired();
  await userEvent.click(screen.getByText('City'));
  expect(input()).toHaveFocus();
});

test('issues describe the control gravest first and once each, before the descriptions', () => {
  const issues = [{ message: 'Unusual.', severity: 'warning' }, 'Too short.', 'Too short.'];
  render(<TextField label="City" labelDescription="Of birth." description="In full." issues={issues} />);
  expect(input()).toHaveAccessibleDescription('Error: Too short. Warning: Unusual. Of birth. In full.');
  expect(input()).toBeInvalid();
});

test('a warning is worded in the language of the provider, and does not make the control invalid', () => {
  render(
    <RolltopProvider locale="es">
      <TextField aria-label="Ciudad" issues={[{ message: 'Poco común.', severity: 'warning' }]} />
    </RolltopProvider>,
  );
  expect(input()).toHaveAccessibleName('Ciudad');
  expect(input()).toHaveAccessibleDescription('Advertencia: Poco común.');
  expect(input()).toBeValid();
});

test('the first issue arrives in a live region that was already there', () => {
  const { container, rerender } = render(<TextField label="City" />);
  const region = container.querySelector('[aria-live]');
  rerender(<TextField label="City" issues={['Too short.']} />);
  expect(region).toHaveTextContent('Too short.');
});

test('a long label beside the control wraps and stays clear of it', () => {
  render(<TextField label={'Rechnungsempfänger'.repeat(4)} labelPlacement="beside" />);
  expect(box(screen.getByText(/Rechnung/)).right).toBeLessThan(box(input()).left);
});

test('a frameless input fills its parent and keeps its name and issues for screen readers', () => {
  render(
    <div style={{ width: 120, height: 22 }}>
      <TextField label="City" issues={['Too short.']} frameless />
    </div>,
  );
  expect(box(input())).toMatchObject({ width: 120, height: 22 });
  expect(input()).toHaveAccessibleName('City');
  expect(input()).toHaveAccessibleDescription('Error: Too short.');
});

test('an input in a disabled fieldset looks disabled', () => {
  render(
    <>
      <TextField label="Street" disabled />
      <fieldset disabled>
        <TextField label="City" />
      </fieldset>
    </>,
  );
  const [own, inherited] = screen.getAllByRole('textbox').map((input) => getComputedStyle(input.parentElement));
  expect([inherited.backgroundColor, inherited.color]).toEqual([own.backgroundColor, own.color]);
});

test.each([
  ['Checkbox', (props) => <Checkbox {...props} />],
  ['Switch', (props) => <Switch {...props} />],
  ['RadioGroup', (props) => <RadioGroup items={['Road', 'Rail']} {...props} />],
  ['CheckboxGroup', (props) => <CheckboxGroup items={['Road', 'Rail']} {...props} />],
])('an empty, required %s blocks its form unless it is read-only', (_, control) => {
  const form = (readOnly) => <form>{control({ label: 'Freight', required: true, readOnly })}</form>;
  const { container, rerender } = render(form(false));
  expect(container.firstChild.checkValidity()).toBe(false);
  rerender(form(true));
  expect(container.firstChild.checkValidity()).toBe(true);
});
