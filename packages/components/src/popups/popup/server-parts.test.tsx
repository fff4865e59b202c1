import { lazy, Suspense } from 'react';
import { Button, Menu, MenuItem, Ribbon, RibbonTab, Tooltip } from 'rolltop';
import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';

/** A component or an element as a server component sends it. */
const sent = (value) => lazy(async () => ({ default: value }));

test('a menu takes parts and a trigger that a server component sent', async () => {
  const Item = sent(MenuItem);
  const Tip = sent(Tooltip);
  const trigger = sent(<Tip content="Choose a quay">{sent(<Button>Move</Button>)}</Tip>);
  render(
    <Suspense>
      <Menu trigger={trigger}>
        <Item>North quay</Item>
      </Menu>
    </Suspense>,
  );
  await userEvent.click(await screen.findByRole('button', { name: 'Move' }));
  await expect.element(screen.getByRole('menuitem', { name: 'North quay' })).toBeVisible();
});

test('a ribbon takes tabs that a server component sent', async () => {
  const Tab = sent(RibbonTab);
  render(
    <Suspense>
      <Ribbon aria-label="Commands">
        <Tab id="home" label="Home" />
      </Ribbon>
    </Suspense>,
  );
  expect(await screen.findByRole('tab', { name: 'Home' })).toBeVisible();
});
