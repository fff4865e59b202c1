import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Ribbon, RibbonButton, RibbonColumn, RibbonGroup, RibbonTab, RolltopProvider, ToggleButton } from 'rolltop';
import styles from '../../styles.css?inline';
import { frames, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { WordProcessor } from './examples/word-processor.js';

const button = (name) => screen.getByRole('button', { name });
const tab = (name) => screen.getByRole('tab', { name });
const page = () => screen.getByRole('textbox', { name: 'Document' });
const tips = () => [...document.querySelectorAll('.rolltop-ribbon-key-tip')].map((tip) => tip.textContent);
const sizes = () =>
  [...screen.getByRole('tabpanel').querySelectorAll('[data-ribbon-group]')].map((g) => g.dataset.size);

/** The word processor, with the word "Container" selected. */
async function setUp(width = 1050) {
  const { container } = render(<WordProcessor />);
  container.style.width = `${width}px`;
  await frames(3);
  page().focus();
  const text = page().querySelector('p').firstChild;
  getSelection().setBaseAndExtent(text, 0, text, 9);
  return container;
}

function expectSelectionKept(text = 'Container') {
  expect(page()).toHaveFocus();
  expect(getSelection().toString()).toBe(text);
}

const mail = (props) => (
  <Ribbon {...props}>
    <RibbonTab id="home" label="Home">
      <RibbonGroup label="Respond">
        <RibbonButton command={{ label: 'Reply' }} />
      </RibbonGroup>
    </RibbonTab>
    <RibbonTab id="view" label="View">
      <RibbonGroup label="Panes">
        <RibbonButton command={{ label: 'Folders', shortcut: 'Alt+F', ...props.about }} />
      </RibbonGroup>
    </RibbonTab>
  </Ribbon>
);

conformance('Ribbon', mail, [
  {
    name: 'value',
    values: ['home', 'view'],
    change: () => userEvent.click(tab('View')),
    read: () => screen.getByRole('tab', { selected: true }).textContent.toLowerCase(),
  },
  {
    name: 'collapsed',
    values: [false, true],
    change: () => userEvent.click(button('Collapse the ribbon')),
    read: () => !screen.queryByRole('tabpanel'),
  },
]);

test('a toggle, a menu item and a shortcut each act on the selection and leave it in place', async () => {
  await setUp();
  await userEvent.click(button('Bold'));
  expectSelectionKept();
  expect(page().querySelector('b')).toHaveTextContent('Container');
  expect(button('Bold')).toHaveAttribute('aria-pressed', 'true');
  await userEvent.keyboard('{Control>}b{/Control}');
  expect(page().querySelector('b')).toBeNull();
  await userEvent.click(button('Highlight options'));
  await userEvent.click(screen.getByRole('menuitem', { name: 'Green' }));
  expectSelectionKept();
  expect(page().querySelector('p [style*=background]')).toHaveTextContent('Container');
  await userEvent.click(tab('Insert'));
  await userEvent.click(screen.getByText('Blocks', { selector: '.rolltop-ribbon-footer span' }));
  expectSelectionKept();
});

test('the tabs and the panel are one tab stop each, with arrows inside', async () => {
  await setUp();
  await userEvent.tab({ shift: true });
  expect(button('Paste')).toHaveFocus();
  await userEvent.tab({ shift: true });
  expect(tab('Home')).toHaveFocus();
  await userEvent.keyboard('{Tab}{ArrowRight>8/}');
  expect(button('Bold')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  expectSelectionKept();
  expect(page().querySelector('b')).toHaveTextContent('Container');
});

test('arrows pass through a gallery, and its choice returns to the document', async () => {
  await setUp();
  button('Paragraph settings').focus();
  await userEvent.keyboard('{ArrowRight>4/}');
  expect(button('Styles: show all')).toHaveFocus();
  await userEvent.keyboard('{Enter}{End}{Enter}');
  expectSelectionKept();
  expect(screen.getByRole('option', { selected: true })).toHaveAccessibleName('Draft');
});

test('a tooltip gives the name, shortcut and description, and covers no other command', async () => {
  await setUp();
  await userEvent.hover(button('Bold'));
  expect(await screen.findByRole('tooltip')).toHaveTextContent('Bold Ctrl+B Make the text heavier.');
  const { bottom } = screen.getByRole('toolbar', { name: 'Home' }).getBoundingClientRect();
  await expect.poll(() => screen.getByRole('tooltip').getBoundingClientRect().top).toBeGreaterThan(bottom);
});

test('groups step down in order as it narrows, before each paint, and it keeps its height', async () => {
  const container = await setUp();
  const order = ['large', 'small', 'icons', 'collapsed'];
  const bar = screen.getByRole('toolbar', { name: 'Home' });
  const { height } = bar.getBoundingClientRect();
  const overflows = [];
  const beforePaint = new ResizeObserver(() => overflows.push(bar.scrollWidth - bar.clientWidth));
  let before = sizes();
  expect(new Set(before)).toEqual(new Set(['large']));
  for (let width = 1040; width >= 320; width -= 40) {
    container.style.width = `${width}px`;
    await frames(1);
    beforePaint.observe(bar);
    await frames(2);
    beforePaint.disconnect();
    sizes().forEach((size, index) => expect(order.indexOf(size)).toBeGreaterThanOrEqual(order.indexOf(before[index])));
    before = sizes();
    expect(bar.getBoundingClientRect().height).toBe(height);
  }
  expect(new Set(overflows)).toEqual(new Set([0]));
  expect(new Set(before)).toEqual(new Set(['collapsed']));
  container.style.width = '1050px';
  await expect.poll(() => new Set(sizes())).toEqual(new Set(['large']));
});

test('at 320 px a group opens from its button, by pointer or by key, and closes on a command', async () => {
  await setUp(320);
  expect(screen.queryByRole('button', { name: 'Bold' })).toBeNull();
  await userEvent.click(button('Font'));
  await userEvent.click(button('Bold'));
  expectSelectionKept();
  expect(screen.queryByRole('button', { name: 'Bold' })).toBeNull();
  button('Paragraph').focus();
  await userEvent.keyboard('{Enter}{ArrowRight}');
  expect(button('Numbering')).toHaveFocus();
  // The first Escape closes the tooltip.
  await userEvent.keyboard('{Escape}{Escape}');
  expect(button('Paragraph')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expectSelectionKept();
});

test('an open group goes back into place when there is room again', async () => {
  const container = await setUp(320);
  await userEvent.click(button('Font'));
  container.style.width = '1050px';
  await expect.poll(() => new Set(sizes())).toEqual(new Set(['large']));
  await expect.poll(() => screen.queryByRole('toolbar', { name: 'Font' })).toBeNull();
  await userEvent.click(button('Bold'));
  expect(page().querySelector('b')).toHaveTextContent('Container');
  container.style.width = '320px';
  await userEvent.click(await screen.findByRole('button', { name: 'Font' }));
  expect(button('Bold')).toBeVisible();
});

test('collapsed, a tab shows its panel over the page until a command is used', async () => {
  await setUp();
  await userEvent.keyboard('{Control>}{F1}{/Control}');
  expect(screen.queryByRole('tabpanel')).toBeNull();
  const { top } = page().getBoundingClientRect();
  await userEvent.click(tab('Home'));
  expect(page().getBoundingClientRect().top).toBe(top);
  await userEvent.click(button('Italic'));
  expectSelectionKept();
  expect(screen.queryByRole('tabpanel')).toBeNull();
  await userEvent.keyboard('{Alt}h1');
  expect(page().querySelector('b')).toHaveTextContent('Container');
  await userEvent.dblClick(tab('Home'));
  expect(button('Collapse the ribbon')).toBeVisible();
  expect(button('Italic')).toBeVisible();
});

test('key tips lead to a command, and Escape steps back to the document', async () => {
  await setUp();
  await userEvent.keyboard('{Alt}');
  expect(tips()).toEqual(['1', '2', '3', 'H', 'N', 'V', 'C']);
  await userEvent.keyboard('ha');
  expect(tips()).toEqual(['AL', 'AC', 'AR', 'AJ']);
  await userEvent.keyboard('{Escape}{Escape}');
  expect(tips()).toContain('N');
  await userEvent.keyboard('{Escape}');
  expect(tips()).toEqual([]);
  expectSelectionKept();
  await userEvent.keyboard('{Alt}hac');
  expect(page().querySelector('p')).toHaveStyle({ textAlign: 'center' });
  expectSelectionKept();
});

test('key tips go through a collapsed group and into a menu', async () => {
  await setUp(320);
  await userEvent.keyboard('{Alt}hfh{Escape}');
  expect(screen.queryByRole('menu')).toBeNull();
  await userEvent.keyboard('hu');
  expect(page()).toHaveTextContent('CONTAINER volume');
  expect(page()).toHaveFocus();
  expect(tips()).toEqual([]);
});

test('Alt with another key or a click shows no key tips', async () => {
  await setUp();
  await userEvent.keyboard('{Alt>}{Shift>}{ArrowDown}{/Shift}{/Alt}');
  await userEvent.click(page(), { modifiers: ['Alt'] });
  expect(tips()).toEqual([]);
});

test('a contextual tab comes and goes, and the first tab takes its place', async () => {
  await setUp();
  await userEvent.click(screen.getByText('Rotterdam'));
  await userEvent.click(tab('Layout'));
  expect(tab('Layout')).toHaveAccessibleDescription('Table');
  await userEvent.click(button('Insert below'));
  expect(page().querySelectorAll('tr')).toHaveLength(3);
  await userEvent.click(screen.getByRole('heading'));
  expect(screen.queryByRole('tab', { name: 'Layout' })).toBeNull();
  expect(tab('Home')).toHaveAttribute('aria-selected', 'true');
});

test('a launcher opens a dialog, which returns to the document', async () => {
  await setUp();
  await userEvent.click(button('Paragraph settings'));
  await userEvent.keyboard('{Alt}');
  expect(tips()).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await expect.element(page()).toHaveFocus();
});

test('a shortcut works from a tab that does not show, unless its command is disabled', async () => {
  const onAction = vi.fn();
  const { rerender } = render(mail({ about: { onAction } }));
  await userEvent.keyboard('{Alt>}f{/Alt}');
  rerender(mail({ about: { onAction, disabled: true } }));
  await userEvent.keyboard('{Alt>}f{/Alt}');
  await userEvent.click(tab('View'));
  await userEvent.click(button('Folders'), { force: true });
  expect(onAction.mock.calls).toEqual([[{ reason: 'shortcut' }]]);
});

test('backing out of key tips returns to a field that is not the document', async () => {
  await setUp();
  render(<input aria-label="Search" />);
  await userEvent.click(screen.getByRole('textbox', { name: 'Search' }));
  await userEvent.keyboard('{Alt}{Escape}');
  expect(screen.getByRole('textbox', { name: 'Search' })).toHaveFocus();
});

test('in a shadow root, key tips and any plain button leave the selection in a text area', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  const shadow = host.attachShadow({ mode: 'open' });
  const root = createRoot(shadow);
  onTestFinished(() => (root.unmount(), host.remove()));
  const selected = [];
  const note = () => selected.push(shadow.activeElement.value.slice(0, shadow.activeElement.selectionEnd));
  root.render(
    <>
      <style>{styles}</style>
      <Ribbon>
        <RibbonTab id="edit" label="Edit">
          <RibbonGroup label="Text">
            <RibbonButton command={{ label: 'Quote', onAction: note }} />
            <ToggleButton onPressedChange={note}>Wrap</ToggleButton>
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      <textarea defaultValue="High water" />
    </>,
  );
  await frames(4);
  shadow.querySelector('textarea').focus();
  shadow.querySelector('textarea').setSelectionRange(0, 4);
  await userEvent.keyboard('{Alt}eq');
  await userEvent.click(shadow.querySelector('[aria-pressed]'));
  expect(selected).toEqual(['High', 'High']);
});

test('speaks Spanish', () => {
  render(<RolltopProvider locale="es">{mail({})}</RolltopProvider>);
  expect(button('Contraer la cinta')).toBeVisible();
});

test.each([
  [<Ribbon key="a">Home</Ribbon>, /holds only RibbonTab/],
  [<RibbonColumn key="b">{['a', 'b', 'c', 'd']}</RibbonColumn>, /up to three/],
  [<RibbonGroup key="c" label="Font" />, /go inside a Ribbon/],
  [mail({ about: { keyTip: 'Ctrl' } }), /keyTip "Ctrl"/],
])('names a mistake in its use', (element, error) => {
  expect(() => render(element)).toThrow(error);
  takeLogged();
});
