import { expect, test } from 'vitest';
import { useList } from 'rolltop/hooks';
import { frames, render, screen, takeLogged, userEvent } from '#test/browser.js';

const PORTS = ['Bergen', 'Cádiz', 'Genoa'];

function Ports({ items = PORTS, loading = false }) {
  const { listProps, contentProps, rows } = useList({ items });
  if (loading) return <p>Loading</p>;
  return (
    <div aria-label="Ports" {...listProps} style={{ ...listProps.style, maxHeight: 200 }}>
      <div {...contentProps}>
        {rows.map((row) => (
          <div key={row.slot} {...row.props}>
            <a href="#port">{row.render()}</a>
          </div>
        ))}
      </div>
    </div>
  );
}

test('a box with a max-height takes items that arrive late, with no warning', async () => {
  const { rerender } = render(<Ports items={[]} />);
  await frames();
  rerender(<Ports />);
  await frames();
  expect([screen.getAllByRole('option').length, takeLogged()]).toEqual([3, []]);
});

test('is one tab stop though it is drawn after the first render', async () => {
  const page = (loading) => (
    <>
      <Ports loading={loading} />
      <button>Next</button>
    </>
  );
  const { rerender } = render(page(true));
  rerender(page(false));
  await userEvent.tab();
  await userEvent.tab();
  expect(screen.getByRole('button')).toHaveFocus();
});
