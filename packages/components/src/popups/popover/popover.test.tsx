import { expect, onTestFinished, test, vi } from 'vitest';
import { Button, Dialog, Menu, Popover, RolltopProvider } from 'rolltop';
import { frames, render, screen, userEvent, within } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const filter = (props) => (
  <Popover trigger={<Button>Filter</Button>} {...props}>
    {props?.children ?? <input aria-label="Name" />}
  </Popover>
);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const isOpen = () => screen.queryByRole('dialog') !== null;
const box = (role) => screen.getByRole(role).getBoundingClientRect();

conformance('Popover', (props) => filter({ defaultOpen: true, ...props }), [
  { name: 'open', values: [false, true], change: () => press('Filter'), read: isOpen },
]);

test.each([false, true])('takes focus and gives it back on Escape, with autoFocus %s', async (autoFocus) => {
  const onFocus = vi.fn();
  render(
    filter({
      trigger: <Button onFocus={onFocus}>Filter</Button>,
      children: (
        <>
          <input aria-label="From" />
          <input aria-label="To" autoFocus={autoFocus} />
        </>
      ),
    }),
  );
  await press('Filter');
  expect(
    within(screen.getByRole('dialog', { name: 'Filter' })).getByLabelText(autoFocus ? 'To' : 'From'),
  ).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect(screen.getByRole('button')).toHaveFocus();
  expect(onFocus).toHaveBeenCalledTimes(2);
});

test('closes on a press outside and on Tab out, leaving focus where the user put it', async () => {
  const onOpenChange = vi.fn();
  render(
    <>
      {filter({ onOpenChange })}
      <Button>Export</Button>
    </>,
  );
  await press('Filter');
  await press('Export');
  await press('Filter');
  await userEvent.tab();
  expect(screen.getByRole('button', { name: 'Export' })).toHaveFocus();
  expect(onOpenChange.mock.calls.map(([, { reason }]) => reason)).toEqual(['trigger', 'outside', 'trigger', 'blur']);
});

test('Escape during a composition leaves it open', async () => {
  render(filter({ defaultOpen: true }));
  screen
    .getByRole('textbox')
    .dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }));
  await frames();
  expect(isOpen()).toBe(true);
});

test('flips and shifts to stay on screen', async () => {
  render(<div style={{ position: 'fixed', right: 0, bottom: 0 }}>{filter()}</div>);
  await press('Filter');
  expect(box('dialog').bottom).toBeLessThan(box('button').top);
  expect(box('dialog').right).toBeLessThan(innerWidth);
});

test('start and end mirror in right-to-left', async () => {
  render(
    <div dir="rtl" style={{ padding: 300 }}>
      {filter({ placement: 'end' })}
    </div>,
  );
  await press('Filter');
  expect(box('button').left - box('dialog').right).toBeCloseTo(4, -0.3);
});

test('shows above a clipped parent in a modal dialog, and Escape closes one layer at a time', async () => {
  const onAction = vi.fn();
  const menu = <Menu trigger={<Button>Match</Button>} items={[{ label: 'Exactly', onAction }]} />;
  render(
    <Dialog title="Report" defaultOpen>
      <div style={{ overflow: 'hidden', transform: 'scale(1)' }}>{filter({ children: menu })}</div>
    </Dialog>,
  );
  await press('Filter');
  await press('Match');
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onAction).toHaveBeenCalledOnce();
  await press('Match');
  for (const left of [2, 1, 0]) {
    await userEvent.keyboard('{Escape}');
    expect(document.querySelectorAll(':popover-open, :modal')).toHaveLength(left);
  }
});

test('one that mounts open inside a dialog that mounts open is on top', async () => {
  render(
    <Dialog title="Report" defaultOpen>
      {filter({ defaultOpen: true })}
    </Dialog>,
  );
  await userEvent.type(screen.getByRole('textbox'), 'Ada');
  await userEvent.click(screen.getByRole('textbox'));
  expect(screen.getByRole('textbox')).toHaveValue('Ada');
});

test('takes the theme of its provider', () => {
  render(<RolltopProvider theme="dark">{filter({ defaultOpen: true })}</RolltopProvider>);
  expect(screen.getByRole('dialog')).toHaveStyle({ backgroundColor: '#24272d', color: '#e8eaed' });
});

const hosts = {
  'a shadow root': (host) => host.attachShadow({ mode: 'open' }),
  'an iframe': (host) => host.appendChild(document.createElement('iframe')).contentDocument.body,
};

test.each(Object.keys(hosts))('is placed, focused and dismissed inside %s', async (name) => {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.margin = '50px';
  onTestFinished(() => host.remove());
  const container = hosts[name](host).appendChild(document.createElement('div'));
  render(filter(), { container });
  const find = (selector) => container.querySelector(selector);
  const focused = () => container.getRootNode().activeElement?.localName;
  const pointerDown = (target) =>
    target.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }));

  find('button').focus();
  await userEvent.keyboard('{Enter}');
  await expect.poll(focused).toBe('input');
  expect(find('[popover]').getBoundingClientRect().top - find('button').getBoundingClientRect().bottom).toBeCloseTo(
    4,
    -0.3,
  );
  pointerDown(find('input'));
  await frames();
  expect(find('input')).not.toBeNull();
  pointerDown(container);
  await expect.poll(focused).toBe('button');
  expect(find('input')).toBeNull();
});

test('is placed without breaking a strict Content-Security-Policy', async () => {
  const frame = document.createElement('iframe');
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'"><main></main>`;
  onTestFinished(() => frame.remove());
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  const page = frame.contentDocument;
  const onViolation = vi.fn();
  page.addEventListener('securitypolicyviolation', onViolation);
  render(filter({ defaultOpen: true }), { container: page.querySelector('main') });
  await frames(4);
  expect(page.querySelector('[popover]').getBoundingClientRect().top).toBeGreaterThan(20);
  expect(onViolation).not.toHaveBeenCalled();
});

async function inScroller(content) {
  const { container } = render(
    <div style={{ height: 100, overflow: 'auto' }}>
      <div style={{ height: 600 }}>{content}</div>
    </div>,
  );
  await frames(3);
  return container.firstChild;
}

test('closes when its trigger scrolls out of a clipping parent, and gives focus back', async () => {
  const scroller = await inScroller(filter());
  await press('Filter');
  scroller.scrollTop = 10;
  await frames(3);
  expect(screen.getByRole('dialog')).toBeVisible();
  scroller.scrollTop = 200;
  await expect.poll(() => document.querySelector('[popover]')).toBeNull();
  expect(screen.getByRole('button')).toHaveFocus();
  expect(scroller.scrollTop).toBe(200);
});

test('held open by the app, it hides while its trigger is clipped', async () => {
  const scroller = await inScroller(filter({ open: true }));
  scroller.scrollTop = 200;
  await expect.poll(isOpen).toBe(false);
  scroller.scrollTop = 0;
  await expect.poll(isOpen).toBe(true);
});

test('stays open when the page scrolls its trigger away', async () => {
  onTestFinished(() => scrollTo(0, 0));
  render(<div style={{ height: 5000 }}>{filter()}</div>);
  await press('Filter');
  await frames(3);
  scrollTo(0, 2000);
  await frames(3);
  expect(isOpen()).toBe(true);
});
