import { expect, test, vi } from 'vitest';
import { DatePicker, Dialog, RolltopProvider } from 'rolltop';
import { render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { touch } from '#test/touch.js';

const input = () => screen.getByRole('textbox');
const button = (name) => screen.getByRole('button', { name });
const day = (name) => screen.getByRole('gridcell', { name: new RegExp(name) });
const focusedDay = () => document.activeElement.ariaLabel.replace(/^\w+, /, '');
const submitted = () => new FormData(document.forms[0]).get('due');
const open = () => userEvent.click(button('Choose date'));

function show(props, settings) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <RolltopProvider {...settings}>
      <form onSubmit={onSubmit}>
        <DatePicker label="Due" name="due" defaultValue="2024-04-10" {...props} />
        <button type="reset">Reset</button>
      </form>
    </RolltopProvider>,
  );
  return onSubmit;
}

conformance('DatePicker', (props) => <DatePicker label="Due" {...props} />, [
  {
    name: 'value',
    values: ['2024-04-10', '2024-04-24'],
    change: () => userEvent.keyboard('{Tab}{ArrowDown}{ArrowDown}{ArrowDown}{Enter}'),
    read: () => input().value.replace(/(.*)\/(.*)\/(.*)/, '$3-$1-$2'),
  },
  { name: 'open', values: [false, true], change: open, read: () => screen.queryByRole('dialog') !== null },
]);

test.each([
  ['en-US', '4/3/24', '04/03/2024', 'MM/DD/YYYY'],
  ['es-ES', '3/4/2024', '03/04/2024', 'DD/MM/AAAA'],
  ['de-DE', '2024-04-03', '03.04.2024', 'DD.MM.YYYY'],
])('in %s, %s is 3 April and is tidied to %s', async (locale, typed, tidied, placeholder) => {
  show({}, { locale });
  await userEvent.keyboard(`{Tab}${typed}{Tab}`);
  expect(submitted()).toBe('2024-04-03');
  expect(input()).toMatchObject({ value: tidied, placeholder });
});

test.each([
  ['2/30/2024', 'Due must be a real date, such as 12/31/2030.'],
  ['3/31/2024', 'Choose 04/01/2024 or later.'],
  ['5/1/2024', 'Choose 04/30/2024 or earlier.'],
  ['4/13/2024', '04/13/2024 is not available. Choose another day.'],
])('%s stays with a message, and is not submitted', async (typed, message) => {
  const onSubmit = show({ min: '2024-04-01', max: '2024-04-30', isUnavailable: (date) => date === '2024-04-13' });
  await userEvent.keyboard(`{Tab}${typed}{Enter}`);
  expect(input()).toHaveValue(typed);
  expect(input()).toHaveAccessibleDescription(`Error: ${message}`);
  expect(submitted()).toBe('');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a click picks a day, closes the calendar and gives focus back, and a reset undoes it', async () => {
  show();
  await open();
  await userEvent.click(day('April 24'));
  expect(submitted()).toBe('2024-04-24');
  expect(screen.queryByRole('dialog')).toBeNull();
  await expect.element(button('Choose date')).toHaveFocus();
  await userEvent.click(button('Reset'));
  expect([input().value, submitted()]).toEqual(['04/10/2024', '2024-04-10']);
});

test('a finger opens it, turns the month and picks', async () => {
  show();
  await touch.tap(button('Choose date'));
  await touch.tap(await screen.findByRole('button', { name: 'Next month' }));
  await touch.tap(await screen.findByRole('gridcell', { name: /May 20/ }));
  await expect.poll(submitted).toBe('2024-05-20');
});

test('keys move by day, week, month and year, and Enter picks without submitting', async () => {
  const onSubmit = show();
  await userEvent.keyboard('{Tab}{Alt>}{ArrowDown}{/Alt}');
  for (const [keys, date] of [
    ['{ArrowRight}', 'April 11, 2024'],
    ['{ArrowUp}{ArrowUp}', 'March 28, 2024'],
    ['{End}', 'March 30, 2024'],
    ['{PageUp}', 'February 29, 2024'],
    ['{Shift>}{PageDown}{/Shift}', 'February 28, 2025'],
    ['{Home}', 'February 23, 2025'],
  ]) {
    await userEvent.keyboard(keys);
    expect(focusedDay()).toBe(date);
  }
  await userEvent.keyboard('{Enter}');
  expect(submitted()).toBe('2025-02-23');
  await expect.element(input()).toHaveFocus();
  expect(onSubmit).not.toHaveBeenCalled();
});

test('the side arrows mirror in right-to-left', async () => {
  show({}, { direction: 'rtl' });
  await userEvent.keyboard('{Tab}{ArrowDown}{ArrowLeft}');
  expect(focusedDay()).toBe('April 11, 2024');
});

test('the cursor stops at a limit, and passes over an unavailable day that it cannot pick', async () => {
  show({ max: '2024-04-12', isUnavailable: (date) => date === '2024-04-11' });
  await userEvent.keyboard('{Tab}{ArrowDown}{ArrowRight}{Enter}');
  expect(day('April 11')).toHaveAttribute('aria-disabled', 'true');
  expect(submitted()).toBe('2024-04-10');
  await userEvent.keyboard('{PageDown}');
  expect(focusedDay()).toBe('April 12, 2024');
  expect(button('Next month')).toHaveAttribute('aria-disabled', 'true');
  expect(button('Today')).toBeDisabled();
});

test('the lists jump to a month and year, and the next opening starts at the value again', async () => {
  show();
  await open();
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Year' }), '1985');
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Month' }), 'October');
  expect(screen.getByRole('grid')).toHaveAccessibleName('October 1985');
  await userEvent.keyboard('{Escape}');
  await open();
  expect(focusedDay()).toBe('April 10, 2024');
});

test('Today picks the date on the clock', async () => {
  show();
  await open();
  await userEvent.click(button('Today'));
  expect(submitted()).toBe(new Date().toLocaleDateString('sv'));
});

test.each([
  [{}, 'en-US', 'Sunday'],
  [{}, 'es-ES', 'lunes'],
  [{ firstDayOfWeek: 'sat' }, 'en-US', 'Saturday'],
])('with %o in %s, weeks start on %s', (props, locale, weekday) => {
  show({ ...props, defaultOpen: true }, { locale });
  expect(screen.getAllByRole('columnheader')[0].abbr).toBe(weekday);
});

test('in a modal dialog, the calendar takes clicks and Escape closes it alone', async () => {
  render(
    <Dialog title="Task" defaultOpen>
      <DatePicker label="Due" defaultValue="2024-04-10" />
    </Dialog>,
  );
  await open();
  await userEvent.click(button('Previous month'));
  expect(screen.getByRole('grid')).toHaveAccessibleName('March 2024');
  await userEvent.keyboard('{Escape}');
  expect(screen.getByRole('dialog')).toHaveAccessibleName('Task');
});

test('a read-only one does not open', async () => {
  show({ readOnly: true });
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test.each([
  [{ min: '2024-05-01', max: '2024-04-01' }, /min \(2024-05-01\)/],
  [{ value: '04/24/2024' }, /value "04\/24\/2024"/],
])('%o throws, naming the option', (props, message) => {
  expect(() => show(props)).toThrow(message);
  takeLogged();
});

test('refuses a paste of several cells', async () => {
  show();
  render(<textarea aria-label="Cells" defaultValue={'3\n5\n2024'} autoFocus />);
  await userEvent.keyboard('{Control>}ac{/Control}');
  await userEvent.click(screen.getByRole('textbox', { name: 'Due' }));
  await userEvent.keyboard('{Control>}av{/Control}');
  expect(submitted()).toBe('2024-04-10');
  expect(screen.getByRole('textbox', { name: 'Due' })).toHaveAccessibleDescription(/several cells or lines/);
});

test("reads a year of the locale's own calendar", async () => {
  show({}, { locale: 'th-TH' });
  await userEvent.keyboard('{Tab}5/3/2567{Tab}');
  expect(submitted()).toBe('2024-03-05');
  expect(input()).toMatchObject({ value: '05/03/2024', placeholder: 'DD/MM/YYYY' });
});
