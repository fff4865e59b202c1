import { expect, onTestFinished, test, vi } from 'vitest';
import { Pagination, RolltopProvider, Select } from 'rolltop';
import { render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const button = (name) => screen.getByRole('button', { name });
const press = (name) => userEvent.click(button(name));
const current = () => Number(document.querySelector('[aria-current=page]').textContent) - 1;
const indicators = () => screen.getAllByRole('button', { name: /^Page/ }).map((each) => Number(each.textContent));
const upTo = (count) => (page) => (page < count ? <p>Results {page}</p> : null);

conformance('Pagination', (props) => <Pagination itemCount={280} pageSizes={[10, 25]} {...props} />, [
  { name: 'page', values: [0, 1], change: () => press('Next page'), read: current },
  {
    name: 'pageSize',
    values: [10, 25],
    change: () => userEvent.selectOptions(screen.getByRole('combobox'), '25'),
    read: () => Number(screen.getByRole('combobox').value),
  },
]);

test('shows ten indicators, announces the page, and renders no other', async () => {
  const renderPage = vi.fn(upTo(28));
  render(<Pagination pageCount={28} defaultPage={2} renderPage={renderPage} />);
  expect(indicators()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(screen.getByText('3 of 28')).toBeVisible();
  await press('Last page');
  expect(screen.getByRole('status')).toHaveTextContent('Page 28 of 28');
  expect(new Set(renderPage.mock.calls.map(([page]) => page))).toEqual(new Set([2, 27]));
});

test('an arrow that reaches the end is disabled and keeps focus', async () => {
  const onPageChange = vi.fn();
  render(<Pagination pageCount={2} onPageChange={onPageChange} />);
  button('Next page').focus();
  await userEvent.keyboard('{Enter}{Enter}');
  expect(button('Next page')).toHaveAttribute('aria-disabled', 'true');
  expect(button('Next page')).toHaveFocus();
  expect(onPageChange.mock.calls).toEqual([[1, { reason: 'next' }]]);
});

test('a partial last page counts, and a new size keeps the first item in view', async () => {
  render(
    <Pagination
      itemCount={61}
      pageSizes={[10, 25]}
      defaultPage={6}
      renderPage={(_, { start, end }) => `${start}–${end}`}
    />,
  );
  expect(screen.getByText('60–61')).toBeVisible();
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Per page' }), '25');
  expect(screen.getByText('50–61')).toBeVisible();
});

test.each([
  ['known', (count) => ({ pageCount: count })],
  ['unknown', () => ({})],
])('with the count %s, removing the last page shows the new last one and reports nothing', (_, counted) => {
  const onPageChange = vi.fn();
  const pages = (count) => (
    <Pagination {...counted(count)} defaultPage={4} renderPage={upTo(count)} onPageChange={onPageChange} />
  );
  render(pages(5)).rerender(pages(3));
  expect(screen.getByText('Results 2')).toBeVisible();
  expect(onPageChange).not.toHaveBeenCalled();
});

test('null marks the end, until that page arrives', async () => {
  const onPageChange = vi.fn();
  const pages = (count) => <Pagination defaultPage={1} renderPage={upTo(count)} onPageChange={onPageChange} />;
  const { rerender } = render(pages(2));
  expect(screen.queryByRole('button', { name: 'Last page' })).toBeNull();
  await press('Next page');
  expect(indicators()).toEqual([1, 2]);
  expect(screen.getByText('2 of 2')).toBeVisible();
  expect(onPageChange).not.toHaveBeenCalled();
  rerender(pages(3));
  await press('Next page');
  expect(screen.getByText('Results 2')).toBeVisible();
});

test('a missing page is not asked for again until the user goes to it', async () => {
  const asked = [];
  const pages = () => <Pagination defaultPage={1} renderPage={(page) => (asked.push(page), upTo(2)(page))} />;
  const { rerender } = render(pages());
  await press('Next page');
  asked.length = 0;
  rerender(pages());
  await press('Previous page');
  expect(new Set(asked)).toEqual(new Set([1, 0]));
  expect(indicators()).toEqual([1, 2]);
});

test('the page-size choice has the box of a Select', () => {
  render(
    <>
      <Pagination itemCount={61} pageSizes={[10, 25]} />
      <Select aria-label="Currency" items={['EUR']} />
    </>,
  );
  const look = (box) =>
    ['border', 'borderRadius', 'backgroundColor', 'height'].map((name) => getComputedStyle(box)[name]);
  expect(look(screen.getByRole('combobox', { name: 'Per page' }))).toEqual(
    look(screen.getByRole('combobox', { name: 'Currency' }).parentElement),
  );
});

test('with no pages it renders none', () => {
  const renderPage = vi.fn();
  expect(render(<Pagination itemCount={0} renderPage={renderPage} />).container).toBeEmptyDOMElement();
  expect(renderPage).not.toHaveBeenCalled();
});

test('arrows, tooltips and the position can be hidden, and the position placed', async () => {
  const { rerender } = render(
    <Pagination pageCount={3} indicators="bullets" showArrows={false} positionPlacement="top" />,
  );
  await userEvent.tab();
  expect(screen.getByRole('tooltip')).toHaveTextContent('Page 1');
  expect(screen.getByText('1 of 3').getBoundingClientRect().bottom).toBeLessThan(
    button('Page 1').getBoundingClientRect().top,
  );
  rerender(<Pagination pageCount={3} showTooltips={false} showPosition={false} />);
  expect(screen.queryByRole('tooltip')).toBeNull();
  expect(screen.queryByText('1 of 3')).toBeNull();
});

test('a link is followed, unless the app handles the change', async () => {
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
  const links = (props) => <Pagination pageCount={5} getHref={(page) => `#page-${page}`} {...props} />;
  const { rerender } = render(links());
  await userEvent.click(screen.getByRole('link', { name: 'Next page' }));
  await expect.poll(current).toBe(1);
  rerender(links({ onPageChange() {} }));
  await userEvent.click(screen.getByRole('link', { name: 'Page 4' }));
  expect(current()).toBe(3);
  expect(location.hash).toBe('#page-1');
});

test.each([
  ['ltr', 2],
  ['rtl', 0],
])('in %s, a swipe to the left turns to page %i', async (dir, page) => {
  render(<Pagination dir={dir} pageCount={3} defaultPage={1} renderPage={upTo(3)} />);
  const { x, y } = centreOf(screen.getByText('Results 1'));
  await touch.down(x, y);
  await touch.move(x - 120, y);
  await touch.up();
  await expect.poll(current).toBe(page);
});

test('speaks Spanish', () => {
  render(
    <RolltopProvider locale="es">
      <Pagination pageCount={28} />
    </RolltopProvider>,
  );
  expect(screen.getByRole('status')).toHaveTextContent('Página 1 de 28');
});

test.each([
  ['pageCount', -1],
  ['itemCount', NaN],
  ['pageSize', 0],
])('%s of %d throws by name', (name, value) => {
  expect(() => render(<Pagination {...{ [name]: value }} />)).toThrow(`Rolltop: ${name} is ${value}`);
  takeLogged();
});
