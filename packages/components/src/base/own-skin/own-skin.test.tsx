import { describe, expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { Passage } from './examples/passage.js';
import { Sailings } from './examples/sailings.js';

const sources = Object.entries(
  import.meta.glob('./examples/**/*.tsx', { query: '?raw', import: 'default', eager: true }),
);

/** The texts of one column, in the rows that are mounted. */
const column = (index) =>
  [...screen.getByRole('grid').querySelectorAll(`[role=gridcell][aria-colindex="${index}"]`)].map(
    (cell) => cell.textContent,
  );

describe('the source of the skin', () => {
  test('imports only the hooks, the models, React, icons, sample data and its own files', () => {
    const allowed = /^(rolltop\/(hooks|core)|react|lucide-react|#samples\/\w+\.js|\.\/[\w/-]+\.(js|css))$/;
    const imported = sources.flatMap(([, text]) =>
      [...text.matchAll(/(?:from|import)[ (]'([^']+)'/g)].map(([, from]) => from),
    );
    expect(imported).toContain('rolltop/hooks');
    expect(imported.filter((from) => !allowed.test(from))).toEqual([]);
  });

  test.each(sources)('%s handles no key, pointer or focus event, and has no effect or ref', (_, text) => {
    expect(text).not.toMatch(/\bon(Key|Pointer|Mouse|Click|Focus|Blur|Scroll)|addEventListener|use\w*(Effect|Ref)\b/);
  });

  test("draws nothing with the kit's classes", () => {
    const { container } = render(
      <>
        <Sailings />
        <Passage />
      </>,
    );
    expect(container.querySelector('.almanac-row')).not.toBeNull();
    expect(container.querySelector('[class*=rolltop]')).toBeNull();
  });
});

describe('by keyboard alone', () => {
  test('the Table sorts, selects and reaches its last row', async () => {
    render(<Sailings />);
    screen.getByRole('columnheader', { name: 'From' }).focus();
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => column(2)[0]).toBe('Aarhus');
    await userEvent.keyboard('{ArrowDown}{Shift>}{ArrowDown}{/Shift}');
    expect(screen.getAllByRole('row', { selected: true })).toHaveLength(2);
    await userEvent.keyboard('{Control>}{End}{/Control}');
    await expect.poll(() => document.activeElement.parentElement.ariaRowIndex).toBe('5001');
  });

  test('the ComboBox filters and picks', async () => {
    render(<Sailings />);
    screen.getByRole('combobox', { name: 'Sailing from' }).focus();
    await userEvent.keyboard('bilb{ArrowDown}{Enter}');
    await expect.poll(() => new Set(column(2))).toEqual(new Set(['Bilbao']));
  });

  test('the RangeSlider narrows the range', async () => {
    render(<Sailings />);
    screen.getAllByRole('slider')[1].focus();
    await userEvent.keyboard('{Home}{ArrowRight}{ArrowRight}');
    await expect.poll(() => Math.max(...column(5).map(Number))).toBeLessThanOrEqual(4);
    expect(column(5).length).toBeGreaterThan(0);
  });

  test('the Menu opens its submenu, runs an item and gives focus back', async () => {
    render(<Sailings />);
    const trigger = screen.getByRole('button', { name: 'Show' });
    trigger.focus();
    await userEvent.keyboard('{ArrowDown}{ArrowRight}');
    await expect.element(screen.getByRole('menuitemcheckbox', { name: 'Booked' })).toHaveFocus();
    await userEvent.keyboard('d{Enter}');
    await expect.element(trigger).toHaveFocus();
    await expect.poll(() => Number(screen.getByRole('grid').ariaRowCount)).toBeLessThan(5001);
  });

  test('the form goes to its first error, and then saves', async () => {
    render(<Passage />);
    await userEvent.keyboard('{Tab}{Enter}');
    const agent = screen.getByRole('textbox', { name: "Agent's email" });
    await expect.element(agent).toHaveFocus();
    expect(agent).toBeInvalid();
    await userEvent.keyboard('ada@example.com{Enter}');
    await expect.element(screen.getByText('Saved')).toBeVisible();
  });
});
