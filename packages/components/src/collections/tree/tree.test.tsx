import { createRef, useState } from 'react';
import { editors, RolltopProvider, Table, Tree } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { frames, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { expectWhollyShown } from '#test/rows.js';

const node = (name, ...children) => ({ name, children, size: name.length });
const world = [
  node('Europe', node('Norway', node('Bergen'), node('Oslo')), node('Portugal', node('Porto'))),
  node('Asia', node('Japan')),
  node('Antarctica'),
];
const nameOf = ({ name }) => name;
const nested = { items: world, getKey: nameOf, getChildren: (each) => each.children };
const Places = (props) => (
  <Tree
    aria-label="Places"
    {...nested}
    getLabel={nameOf}
    {...props}
    style={{ height: 302, width: 400, ...props.style }}
  />
);
const item = (name) => screen.getByRole('treeitem', { name });
const textsOf = (elements) => elements.map((each) => each.querySelector('.rolltop-collection-label').textContent);
const shown = () => textsOf(screen.queryAllByRole('treeitem'));
const toggle = (name) => userEvent.click(item(name).querySelector('[data-toggles]'));
const checks = () =>
  Object.fromEntries(
    screen
      .getAllByRole('treeitem')
      .flatMap((each) => (each.ariaChecked === 'false' ? [] : [[each.textContent, each.ariaChecked]])),
  );

conformance('Tree', (props) => <Places {...props} />, [
  {
    name: 'expanded',
    values: [[], ['Asia']],
    change: () => toggle('Asia'),
    read: () => textsOf(screen.queryAllByRole('treeitem', { expanded: true })),
  },
]);

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
])('in %s the arrows open, enter, leave and close', async (direction, into, out) => {
  render(
    <RolltopProvider direction={direction}>
      <Places />
    </RolltopProvider>,
  );
  await userEvent.keyboard(`{Tab}{${into}}{${into}}{${into}}{${into}}{${into}}{ArrowDown}`);
  expect(item('Oslo')).toHaveFocus();
  const { ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded, ariaSelected } = item('Oslo');
  expect([ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded, ariaSelected]).toEqual(['3', '2', '2', null, 'true']);
  await userEvent.keyboard(`{${out}}{${out}}{${out}}`);
  expect(item('Europe')).toHaveFocus();
  expect(shown()).toEqual(['Europe', 'Norway', 'Portugal', 'Asia', 'Antarctica']);
});

test('* opens the siblings, typing searches, and closing a branch keeps focus near', async () => {
  render(<Places />);
  await userEvent.keyboard('{Tab}*ja');
  expect(item('Japan')).toHaveFocus();
  await toggle('Asia');
  expect(item('Asia')).toHaveFocus();
  expect(screen.queryAllByRole('treeitem', { selected: true })).toEqual([]);
});

test('flat rows make the same tree, in any order', () => {
  const rows = [{ name: 'Oslo', parent: 'Norway' }, { name: 'Norway' }, { name: 'Atlantis', parent: 'Nowhere' }];
  render(
    <Places items={rows} getChildren={undefined} getParentKey={(row) => row.parent} defaultExpanded={['Norway']} />,
  );
  expect(shown()).toEqual(['Norway', 'Oslo', 'Atlantis']);
});

test('a cycle names its key', () => {
  const loop = node('Loop');
  loop.children.push(node('Inner', loop));
  expect(() => render(<Places items={[loop]} defaultExpanded={['Loop', 'Inner']} />)).toThrow(
    '"Loop" is its own ancestor',
  );
  takeLogged();
});

test('reveal opens a chain 10,000 deep and shows its end', async () => {
  let root = node('n10000');
  for (let depth = 9999; depth > 0; depth--) root = node(`n${depth}`, root);
  const api = createRef();
  render(<Places items={[root]} apiRef={api} checkboxes defaultChecked={['n10000']} />);
  api.current.reveal('n10000');
  await expect.poll(() => shown().at(-1)).toBe('n10000');
  expect(item('n10000').ariaLevel).toBe('10000');
  expectWhollyShown(item('n10000'), screen.getByRole('tree'));
});

test('children load on demand, can be retried, and are aborted on closing', async () => {
  const calls = [];
  const loadChildren = (parent, { signal }) =>
    new Promise((resolve, reject) => calls.push({ signal, resolve, reject }));
  render(
    <Places
      items={[node('Europe'), node('Sea')]}
      loadChildren={loadChildren}
      hasChildren={({ name }) => name === 'Europe'}
    />,
  );
  expect(item('Sea').ariaExpanded).toBeNull();
  await userEvent.keyboard('{Tab}{ArrowRight}');
  expect(item('Europe').ariaBusy).toBe('true');
  await userEvent.keyboard('{ArrowLeft}{ArrowRight}');
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  calls[1].reject(new Error('down'));
  await userEvent.click(await screen.findByText('Retry'));
  (await vi.waitUntil(() => calls[2])).reject(new Error('down'));
  await screen.findByText('Retry');
  await userEvent.keyboard('{Enter}');
  (await vi.waitUntil(() => calls[3])).resolve([node('Norway')]);
  await expect.poll(shown).toEqual(['Europe', 'Norway', 'Sea']);
  await userEvent.keyboard('{ArrowLeft}{ArrowRight}');
  expect(calls).toHaveLength(4);
});

test('reveal follows a path through children that have yet to load, which take their parent’s tick', async () => {
  const api = createRef();
  render(
    <Places
      items={[node('a')]}
      apiRef={api}
      checkboxes
      defaultChecked={['a']}
      loadChildren={async ({ name }) => [node(`${name}a`)]}
    />,
  );
  api.current.reveal(['a', 'aa', 'aaa']);
  await expect.poll(checks).toEqual({ a: 'true', aa: 'true', aaa: 'true' });
  expect(item('aaa').tabIndex).toBe(0);
});

test('a parent is mixed with some children ticked, and ticked with all', async () => {
  const onCheckedChange = vi.fn();
  render(<Places checkboxes defaultExpanded={['Europe', 'Norway']} onCheckedChange={onCheckedChange} />);
  await userEvent.click(item('Bergen'));
  expect(checks()).toEqual({ Europe: 'mixed', Norway: 'mixed', Bergen: 'true' });
  await userEvent.keyboard('{ArrowDown} {ArrowDown} ');
  expect(checks().Europe).toBe('true');
  expect([...onCheckedChange.mock.lastCall[0]].sort()).toEqual([
    'Bergen',
    'Europe',
    'Norway',
    'Oslo',
    'Porto',
    'Portugal',
  ]);
  await userEvent.keyboard('{Home} ');
  expect(checks()).toEqual({});
});

test('a filter keeps ancestors, leaves the expansion alone, and a tick under it skips what is hidden', async () => {
  const onExpandedChange = vi.fn();
  const places = (filter) => (
    <Places checkboxes filter={filter} defaultExpanded={['Asia']} onExpandedChange={onExpandedChange} />
  );
  const { rerender } = render(places(({ name }) => name === 'Oslo'));
  expect(shown()).toEqual(['Europe', 'Norway', 'Oslo']);
  await userEvent.click(item('Europe'));
  expect(checks()).toEqual({ Europe: 'mixed', Norway: 'mixed', Oslo: 'true' });
  await toggle('Norway');
  expect(shown()).toEqual(['Europe', 'Norway']);
  rerender(places(undefined));
  expect(shown()).toEqual(['Europe', 'Asia', 'Japan', 'Antarctica']);
  expect(onExpandedChange).not.toHaveBeenCalled();
});

test('a matching branch that shows no children ticks them all', async () => {
  render(<Places checkboxes filter={({ name }) => name === 'Norway'} />);
  await userEvent.click(item('Norway'));
  expect(checks()).toEqual({ Europe: 'mixed', Norway: 'true' });
});

test('F2 renames in place, and edit opens a folded item', async () => {
  const api = createRef();
  const onEdit = vi.fn();
  render(<Places editor={editors.text()} onEdit={onEdit} apiRef={api} />);
  await userEvent.keyboard('{Tab}{F2}{ArrowLeft}{Delete}a{Enter}');
  expect(onEdit.mock.lastCall[0]).toEqual({ key: 'Europe', column: 'label', value: 'Europa', previous: 'Europe' });
  expect(item('Europe')).toHaveFocus();
  api.current.edit('Porto');
  await expect.poll(() => document.activeElement.value).toBe('Porto');
});

test('a navigation tree has links, marks the current one, and hides what is not allowed', async () => {
  const onNavigate = vi.fn();
  const getHref = ({ name, children }) => (children.length > 0 ? undefined : `#${name}`);
  render(
    <Places
      getHref={getHref}
      onNavigate={onNavigate}
      currentKey="Oslo"
      isHidden={({ name }) => name === 'Bergen' || name === 'Japan'}
    />,
  );
  expect(shown()).toEqual(['Europe', 'Norway', 'Oslo', 'Portugal', 'Asia', 'Antarctica']);
  expect(screen.getByRole('treeitem', { current: 'page' })).toHaveAttribute('href', '#Oslo');
  expect([item('Oslo').ariaSetSize, item('Asia').ariaExpanded]).toEqual(['1', null]);
  await userEvent.click(item('Portugal'));
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect([onNavigate.mock.calls, location.hash]).toEqual([[[node('Porto')]], '']);
});

test('an inline getChildren causes no pass over the rows, and a changed one shows', async () => {
  const many = Array.from({ length: 20_000 }, (_, at) => node(`n${at}`));
  const items = [node('root')];
  const getKey = vi.fn(nameOf);
  const places = (children) => (
    <Places
      items={items}
      getKey={(each) => getKey(each)}
      getChildren={({ name }) => (name === 'root' ? children : null)}
      expanded={['root']}
    />
  );
  const { rerender } = render(places(many));
  await frames();
  getKey.mockClear();
  rerender(places(many));
  await frames();
  expect(getKey.mock.calls.length).toBeLessThan(1000);
  rerender(places([node('only')]));
  expect(shown()).toEqual(['root', 'only']);
});

function PlaceTable(props) {
  const [sort, setSort] = useState([]);
  const columns = [{ id: 'name' }, { id: 'size', summary: 'sum' }];
  return (
    <Table
      aria-label="Places"
      {...nested}
      columns={columns}
      sort={sort}
      onSortChange={setSort}
      {...props}
      style={{ height: 400 }}
    />
  );
}

test('a Table of nested items is a treegrid that opens by key and sorts within each level', async () => {
  const { rerender } = render(<PlaceTable defaultExpanded={['Norway']} />);
  const rows = () => textsOf([...screen.getByRole('treegrid').querySelectorAll('[aria-level]')]);
  await userEvent.keyboard('{Tab}{ArrowRight}{ArrowRight}');
  expect(document.activeElement).toHaveTextContent('6');
  await userEvent.keyboard('{ArrowUp}{ArrowLeft}{Enter}{Enter}');
  expect(rows()).toEqual(['Europe', 'Portugal', 'Norway', 'Oslo', 'Bergen', 'Asia', 'Antarctica']);
  expect(screen.getByRole('gridcell', { name: 'Total 20' })).toBeVisible();
  rerender(<PlaceTable search="porto" />);
  expect(rows()).toEqual(['Europe', 'Portugal', 'Porto']);
});

test('reload keeps the open children and focus until the fresh ones arrive, and then resolves', async () => {
  const api = createRef();
  const calls = [];
  const loadChildren = () => calls[calls.push(Promise.withResolvers()) - 1].promise;
  render(<Places items={[node('Europe')]} apiRef={api} loadChildren={loadChildren} />);
  await userEvent.keyboard('{Tab}{ArrowRight}');
  calls[0].resolve([node('Norway')]);
  await userEvent.click(await screen.findByText('Norway'));
  const reloaded = api.current.reload();
  await frames();
  expect(item('Norway')).toHaveFocus();
  calls[1].resolve([node('Iceland'), node('Norway')]);
  await reloaded;
  await expect.poll(shown).toEqual(['Europe', 'Iceland', 'Norway']);
  expect(item('Norway')).toHaveFocus();
  const failing = api.current.reload();
  calls[2].reject(new Error('down'));
  await failing;
  expect(await screen.findByText('Retry')).toBeVisible();
});

test('an item that is added under a closed parent and edited in one handler opens', async () => {
  const api = createRef();
  function Growing() {
    const [items, setItems] = useState(world);
    function add() {
      setItems([node('Asia', node('Japan', node('Nara')))]);
      api.current.edit('Nara');
    }
    return (
      <>
        <Places items={items} apiRef={api} editor={editors.text()} onEdit={() => {}} />
        <button onClick={add}>New</button>
      </>
    );
  }
  render(<Growing />);
  await userEvent.click(screen.getByText('New'));
  expect(document.activeElement).toHaveValue('Nara');
});

test('a branch that was closed under one filter opens for the matches of the next', async () => {
  const holding = (text) => <Places filter={({ name }) => name.includes(text)} />;
  const { rerender } = render(holding('Port'));
  await toggle('Europe');
  rerender(holding('Port'));
  expect(shown()).toEqual(['Europe']);
  rerender(holding('Oslo'));
  expect(shown()).toEqual(['Europe', 'Norway', 'Oslo']);
});
