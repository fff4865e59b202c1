import axe from 'axe-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render, screen, userEvent, within } from '#test/browser.js';
import { cities, memoryStorage } from '../fixtures/small-world.js';
import { createGazetteer } from '../models/gazetteer.js';
import { DEMO_ACCOUNT } from '../models/session.js';
import { App } from './app.js';

function open(storage = memoryStorage()) {
  const model = createGazetteer(cities, storage);
  model.session.signIn(DEMO_ACCOUNT);
  return render(<App model={model} />);
}

const press = (keys) => userEvent.keyboard(keys);
const table = () => screen.getByRole('grid', { name: 'Cities' });
const names = () =>
  within(table())
    .queryAllByRole('rowheader')
    .map((cell) => cell.textContent);
const row = (name) => within(table()).getAllByRole('rowheader')[names().indexOf(name)].closest('[role=row]');
const input = (name) =>
  within(screen.getByRole('region', { name: 'Details' })).getByLabelText(new RegExp(`^${name}`), {
    selector: 'input, textarea',
  });
const button = (name) => screen.getByRole('button', { name });

async function tabTo(element) {
  for (let stops = 0; stops < 30 && !element.contains(document.activeElement); stops++) await press('{Tab}');
  expect(element.contains(document.activeElement)).toBe(true);
}

async function resize(width, height) {
  const before = [innerWidth, innerHeight];
  await page.viewport(width, height);
  onTestFinished(() => page.viewport(...before));
}

test('by keyboard alone: sign in, find a city, correct it, verify it, and find it so after a reload', async () => {
  await resize(1440, 860);
  const storage = memoryStorage();
  const { unmount } = render(<App model={createGazetteer(cities, storage)} />);
  await press('demo{Tab}wrong{Enter}');
  await screen.findByText(/not right/);
  await press('atlas{Enter}');

  await tabTo(await screen.findByRole('tree', { name: 'Places' }));
  await press('sp');
  await expect.poll(names).toEqual(['Bilbao', 'Granada', 'Sevilla']);
  await tabTo(screen.getAllByRole('slider')[1]);
  await press('{Home}');
  await expect.poll(names).toEqual([]);
  await press('{PageUp>7/}');
  await press('{ArrowRight>4/}');
  await expect.poll(names).toEqual(['Granada', 'Sevilla']);

  await tabTo(table());
  await press('{Control>}{End}{/Control}{Home}');
  await press('Seville{Enter}');
  await expect.poll(() => input('Name').value).toBe('Seville');

  await tabTo(input('Latitude'));
  await press('{Control>}a{/Control}137{Enter}');
  await expect.poll(() => input('Latitude').getAttribute('aria-invalid')).toBe('true');
  await press('{Control>}a{/Control}37.39{Enter}');
  await expect.poll(() => row('Seville').textContent).toContain('37.39000');

  await press('{F10}hv');
  await expect.poll(() => row('Seville').textContent).toContain('Verified');

  unmount();
  open(storage);
  expect(row('Seville').textContent).toMatch(/37\.39000.*Verified/);
});

test('a cell refuses a value in the words of the form', async () => {
  await resize(1440, 860);
  open();
  await userEvent.click(within(row('Quito')).getByText('-0.22985'));
  await press('137{Enter}');
  const { textContent: message } = await within(table()).findByText(/must be from/);
  await press('{Escape}');
  await userEvent.fill(input('Latitude'), '137');
  await press('{Enter}');
  const form = within(screen.getByRole('region', { name: 'Details' }));
  expect(await form.findAllByText(message)).not.toHaveLength(0);
});

test('the row menu acts on its row', async () => {
  await resize(1440, 860);
  open();
  await userEvent.click(within(row('Graz')).getByText('Styria'), { button: 'right' });
  await userEvent.click(await screen.findByRole('menuitemcheckbox', { name: 'Flag' }));
  expect(row('Graz')).toHaveTextContent('Flagged');
});

test('opens a CSV file, saves it with an edit that is still open, and asks before replacing it', async () => {
  const blobs = vi.spyOn(URL, 'createObjectURL');
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  onTestFinished(() => vi.restoreAllMocks());
  await resize(1440, 860);
  const { container } = open();
  await userEvent.upload(container.querySelector('[type=file]'), new File(['Port,Calls\nBilbao,412\n'], 'ports.csv'));
  const sheet = await screen.findByRole('grid', { name: 'ports' });
  await userEvent.click(await within(sheet).findByText('412'));
  await press('500');
  await userEvent.click(button('Save CSV'));
  expect(click.mock.contexts[0].download).toBe('ports.csv');
  expect(await blobs.mock.lastCall[0].text()).toBe('Port,Calls\r\nBilbao,500\r\n');
  await userEvent.click(button('Copy to sheet'));
  await userEvent.click(await screen.findByRole('button', { name: 'Replace' }));
  expect(await screen.findByRole('grid', { name: 'All countries' })).toHaveTextContent('Quito');
});

test('a sheet that is filled by keyboard takes focus from the table that it hides', async () => {
  await resize(1440, 860);
  open();
  await userEvent.click(within(row('Graz')).getByText('Styria'));
  await press('{F10}hc');
  const hasFocus = () => screen.queryByRole('grid', { name: 'All countries' })?.contains(document.activeElement);
  await expect.poll(hasFocus).toBe(true);

  await userEvent.click(screen.getByRole('tab', { name: 'Cities' }));
  await userEvent.click(within(row('Graz')).getByText('Austria'));
  await press('{F10}hc');
  await userEvent.click(await screen.findByRole('button', { name: 'Replace' }));
  await expect.poll(hasFocus).toBe(true);
});

test('switches theme, density and language, and passes axe so', async () => {
  await resize(1440, 860);
  const { container } = open();
  await userEvent.click(within(row('Graz')).getByText('Styria'));
  await userEvent.click(screen.getByRole('tab', { name: 'View' }));
  for (const name of ['Dark', 'Compact', 'Español']) await userEvent.click(button(name));
  expect(container.firstChild.dataset).toMatchObject({ rolltopTheme: 'dark', rolltopDensity: 'compact' });
  expect(screen.getByRole('grid', { name: 'Ciudades' })).toHaveTextContent(/España.*43,26271.*Por revisar/);
  expect(screen.getByRole('button', { name: 'Guardar' })).toBeVisible();
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  expect((await axe.run(container)).violations).toEqual([]);
});

test('says that a stored record is newer, until the user overwrites it', async () => {
  open(memoryStorage({ 'rolltop-gazetteer.edits': '{"version":2}' }));
  expect(screen.getByText(/newer version/)).toHaveAttribute('role', 'alert');
  await userEvent.click(button('Overwrite it'));
  expect(screen.queryByText(/newer version/)).toBe(null);
});

test('fits a phone, where the tree opens from a button', async () => {
  await resize(390, 844);
  const { container } = open();
  await userEvent.click(button('All countries'));
  await userEvent.click(await screen.findByRole('treeitem', { name: /Ecuador/ }));
  await userEvent.click(within(table()).getByText('Quito'));
  expect(names()).toEqual(['Quito']);
  expect(input('Longitude').getBoundingClientRect().right).toBeLessThan(390);
  expect(container.scrollWidth).toBeLessThanOrEqual(390);
});

test("on a touch screen, where a header's buttons always show, no heading is cut short", async () => {
  await resize(390, 844);
  // Chromium's own touch emulation would take hovering away from all later tests.
  const media = window.matchMedia;
  vi.spyOn(window, 'matchMedia').mockImplementation((query) => media(query === '(hover: none)' ? 'all' : query));
  onTestFinished(() => vi.restoreAllMocks());
  open();
  for (const menu of within(table()).queryAllByRole('button', { name: /^Options/ })) menu.style.inlineSize = '24px';
  const headings = [...table().querySelectorAll('.rolltop-table-heading')];
  expect(headings.length).toBeGreaterThan(2);
  const cut = headings.filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
  expect(cut.map(({ textContent }) => textContent)).toEqual([]);
});

test('a ribbon command acts after the cell that is being edited', async () => {
  await resize(1440, 860);
  open();
  await userEvent.click(within(row('Graz')).getByText('47.06667'));
  await press('47.07{Enter}48');
  await userEvent.click(button('Verify'));
  await expect.poll(() => row('Graz').textContent).toMatch(/48\.00000.*Verified/);
});
