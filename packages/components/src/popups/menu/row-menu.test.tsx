import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { ContextMenu, List, Table } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';

const orders = Array.from({ length: 5000 }, (_, index) => `Order ${index}`);
const collections = {
  List: (props) => <List {...props} />,
  Table: (props) => <Table columns={[{ id: 'name', header: 'Name', value: (order) => order }]} {...props} />,
};

describe.each(Object.keys(collections))('the rows of a %s', (name) => {
  function setUp(items = orders) {
    const apiRef = createRef();
    const onAction = vi.fn();
    render(
      <ContextMenu rowsOf={apiRef} items={[{ label: 'Cancel', shortcut: 'Delete', onAction }]}>
        {collections[name]({ 'aria-label': 'Orders', apiRef, items, style: { height: 300 } })}
      </ContextMenu>,
    );
    return () => onAction.mock.calls.map(([{ item, index }]) => [item, index]);
  }

  test('share one menu, which acts on the row that was clicked last', async () => {
    const actedOn = setUp();
    await userEvent.click(await screen.findByText('Order 4'), { button: 'right' });
    await userEvent.click(screen.getByText('Order 1'), { button: 'right' });
    await userEvent.click(screen.getByRole('menuitem'));
    expect(actedOn()).toEqual([['Order 1', 1]]);
  });

  test('have it by keyboard, far down too, and take the arrows back afterwards', async () => {
    const actedOn = setUp();
    await userEvent.click(await screen.findByText('Order 0'));
    await userEvent.keyboard('{Control>}{End}{/Control}{Shift>}{F10}{/Shift}{Enter}{ArrowUp}{Delete}');
    expect(actedOn()).toEqual([
      ['Order 4999', 4999],
      ['Order 4998', 4998],
    ]);
  });

  test('leave the space below them without one', async () => {
    setUp(orders.slice(0, 2));
    await userEvent.click(screen.getByLabelText('Orders'), { button: 'right', position: { x: 50, y: 250 } });
    expect(screen.queryByRole('menu')).toBeNull();
  });
});
