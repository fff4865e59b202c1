import { expect, test, vi } from 'vitest';
import { ToggleButton, ToggleGroup } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const views = (props) => (
  <ToggleGroup aria-label="View" {...props}>
    {['Day', 'Week', 'Month', 'Year'].map((view) => (
      <ToggleButton key={view} value={view} disabled={view === 'Month'}>
        {view}
      </ToggleButton>
    ))}
  </ToggleGroup>
);
const chosen = () => screen.getByRole('radio', { checked: true }).textContent;
const pressed = () => screen.queryAllByRole('button', { pressed: true }).map((button) => button.textContent);
const click = (name) => () => userEvent.click(screen.getByText(name));

conformance('ToggleButton', (props) => <ToggleButton {...props}>Bold</ToggleButton>, [
  { name: 'pressed', values: [false, true], change: click('Bold'), read: () => pressed().length === 1 },
]);
conformance('ToggleGroup', views, [{ name: 'value', values: ['Day', 'Week'], change: click('Week'), read: chosen }]);
conformance('ToggleGroup of many', (props) => views({ selectionMode: 'multiple', ...props }), [
  { name: 'value', values: [['Day', 'Week'], ['Day']], change: click('Week'), read: pressed },
]);

test('Tab enters at the chosen button, and arrows choose the next enabled one', async () => {
  render(views({ defaultValue: 'Week' }));
  await userEvent.keyboard('{Tab}{ArrowRight}');
  expect(chosen()).toBe('Year');
  await userEvent.keyboard('{ArrowDown}');
  expect(chosen()).toBe('Day');
});

test('pressing the chosen button changes nothing', async () => {
  const onValueChange = vi.fn();
  render(views({ defaultValue: 'Week', onValueChange }));
  await click('Week')();
  expect(chosen()).toBe('Week');
  expect(onValueChange).not.toHaveBeenCalled();
});

test('with many, arrows only move and Space toggles', async () => {
  render(views({ selectionMode: 'multiple' }));
  await userEvent.keyboard('{Tab} {ArrowRight}{ArrowRight} ');
  expect(pressed()).toEqual(['Day', 'Year']);
});
