import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { editors, Ribbon, RibbonButton, RibbonGroup, RibbonTab, Table } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';

function Ports({ onSave }) {
  const [name, setName] = useState('Busan');
  const save = { label: 'Save', shortcut: 'Mod+S', keyTip: 'S', onAction: () => onSave(name) };
  return (
    <>
      <Ribbon>
        <RibbonTab id="home" label="Home" keyTip="H">
          <RibbonGroup label="File">
            <RibbonButton command={save} />
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      <Table
        aria-label="Ports"
        items={[{ id: 1, name }]}
        getKey={(port) => port.id}
        columns={[{ id: 'name', editor: editors.text() }]}
        onEdit={({ value }) => setName(value)}
      />
    </>
  );
}

test.each([
  ['a ribbon button', () => userEvent.click(screen.getByRole('button', { name: 'Save' }))],
  ['a key tip', () => userEvent.keyboard('{F10}hs')],
  ['a shortcut', () => userEvent.keyboard('{ControlOrMeta>}s{/ControlOrMeta}')],
])('%s runs after the open edit is saved, and focus stays in the table', async (_, run) => {
  const onSave = vi.fn();
  render(<Ports onSave={onSave} />);
  await userEvent.click(screen.getByText('Busan'));
  await userEvent.keyboard('Callao');
  await run();
  expect(onSave.mock.calls).toEqual([['Callao']]);
  expect(screen.getByRole('grid').contains(document.activeElement)).toBe(true);
});
