import { useState } from 'react';
import { createPortal } from 'react-dom';
import { Button, Dialog, Ribbon, RibbonButton, RibbonGroup, RibbonMenuButton, RibbonTab } from 'rolltop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';

const TEXT = 'High water at noon';
const click = (name, role = 'button') => userEvent.click(screen.getByRole(role, { name }));

function Editor({ width, autoFocus, children }) {
  const [open, setOpen] = useState(false);
  const link = { label: 'Link', keyTip: 'K', onAction: () => setOpen(true) };
  const address = <input aria-label="Address" autoFocus={autoFocus} />;
  return (
    <>
      <Ribbon style={{ width }}>
        <RibbonTab id="home" label="Home">
          <RibbonGroup label="Insert" onLaunch={link.onAction}>
            <RibbonButton command={link} />
            <RibbonMenuButton label="More" items={[link]} />
            <Button data-key-tip="P" onClick={link.onAction}>
              Plain
            </Button>
            <Dialog title="Own" trigger={<Button>Own</Button>}>
              {address}
            </Dialog>
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      {children}
      <Dialog title="Link" open={open} onOpenChange={setOpen}>
        {address}
      </Dialog>
    </>
  );
}

const documents = {
  'a text area': <textarea data-testid="text" defaultValue={TEXT} />,
  'an input': <input data-testid="text" defaultValue={TEXT} />,
  'rich text': <div data-testid="text" contentEditable dangerouslySetInnerHTML={{ __html: TEXT }} />,
};

describe.each(Object.keys(documents))('a dialog gives back the selection in %s', (kind) => {
  test.each([
    ['a button', {}, () => click('Link')],
    ['a button, with autoFocus', { autoFocus: true }, () => click('Link')],
    ['a launcher', {}, () => click('Insert settings')],
    ['a key tip', {}, () => userEvent.keyboard('{Alt}hk')],
    ['the key tip of a plain button', {}, () => userEvent.keyboard('{Alt}hp')],
    ['a menu', {}, () => click('More').then(() => click('Link', 'menuitem'))],
    ['a collapsed group', { width: 120 }, () => click('Insert').then(() => click('Link'))],
    ['its own trigger', {}, () => click('Own')],
    ['its own trigger in a collapsed group', { width: 120 }, () => click('Insert').then(() => click('Own'))],
  ])('when opened by %s', async (_, props, open) => {
    render(<Editor {...props}>{documents[kind]}</Editor>);
    await frames(3);
    const text = screen.getByTestId('text');
    text.focus();
    if (text.isContentEditable) getSelection().setBaseAndExtent(text.firstChild, 10, text.firstChild, 5);
    else text.setSelectionRange(5, 10, 'backward');
    await open();
    await userEvent.keyboard('harbour.example');
    expect(screen.getByRole('textbox', { name: 'Address' })).toHaveValue('harbour.example');
    await click('Close');
    await expect.element(text).toHaveFocus();
    await userEvent.keyboard('tide');
    expect(text.value ?? text.textContent).toBe('High tide at noon');
  });
});

test('a dialog gives back the selection in rich text inside a shadow root', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const shadow = host.attachShadow({ mode: 'open' });
  render(createPortal(<Editor>{documents['rich text']}</Editor>, shadow));
  await frames(3);
  const text = shadow.querySelector('[contenteditable]');
  text.focus();
  getSelection().setBaseAndExtent(text.firstChild, 5, text.firstChild, 10);
  await userEvent.keyboard('{Alt}hkharbour{Escape}tide');
  expect(text.textContent).toBe('High tide at noon');
});
