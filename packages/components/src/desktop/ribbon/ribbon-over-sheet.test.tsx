import { expect, test } from 'vitest';
import { Checkbox, Ribbon, RibbonButton, RibbonGroup, RibbonTab, Spreadsheet } from 'rolltop';
import { createSheet } from 'rolltop/core';
import { render, screen, userEvent } from '#test/browser.js';
import { cell } from '#test/sheet.js';

const withAlt = (keys) => () => userEvent.keyboard(`{Alt}${keys}`);

test.each([
  ['a button', () => userEvent.click(screen.getByRole('button', { name: 'Save' }))],
  ['its key tip', withAlt('hs')],
  ['its shortcut', () => userEvent.keyboard('{Control>}s{/Control}')],
  ['a checkbox', () => userEvent.click(screen.getByText('Gridlines'))],
  ['a checkbox’s key tip', withAlt('hg')],
])('%s finds the draft of a cell saved, and typing goes on in the sheet', async (_, use) => {
  const sheet = createSheet();
  const seen = [];
  const note = () => seen.push(sheet.getValue(0, 0));
  render(
    <>
      <Ribbon>
        <RibbonTab id="home" label="Home">
          <RibbonGroup label="File">
            <RibbonButton command={{ label: 'Save', shortcut: 'Mod+S', onAction: note }} />
            <Checkbox label="Gridlines" onCheckedChange={note} />
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      <Spreadsheet aria-label="Budget" sheet={sheet} style={{ height: 200 }} />
    </>,
  );
  await screen.findByRole('rowheader', { name: '1' });
  await userEvent.click(cell(0, 0));
  await userEvent.keyboard('rent');
  await use();
  await userEvent.keyboard('{ArrowDown}fuel{Enter}');
  expect([seen, sheet.getValue(1, 0)]).toEqual([['rent'], 'fuel']);
});
