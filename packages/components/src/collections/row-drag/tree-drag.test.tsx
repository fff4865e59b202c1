import { useRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { RowDrag, Table, Tree } from 'rolltop';
import { moveRow } from 'rolltop/core';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';

const node = (name, ...children) => ({ name, children });
const PLACES = [node('Europe', node('Spain', node('Vigo')), node('Malta')), node('Asia', node('Japan')), node('Fiji')];
const UNCHANGED = 'Europe(Spain(Vigo) Malta) Asia(Japan) Fiji';
const access = { getKey: ({ name }) => name, getChildren: ({ children }) => children };
const withChildren = (item, children) => ({ ...item, children });
const outline = (items) =>
  items.map(({ name, children }) => (children.length ? `${name}(${outline(children)})` : name)).join(' ');

const trees = {
  Tree: (props) => <Tree getLabel={access.getKey} {...props} />,
  Table: (props) => <Table columns={[{ id: 'name', header: 'Name' }]} {...props} />,
};

const row = (name) => screen.getAllByText(name)[0].closest('[data-index]');
const withAlt = (keys) => userEvent.keyboard(`{Alt>}${keys}{/Alt}`);

function moveOver(name, part, x = 150) {
  const { left, top, height } = row(name).getBoundingClientRect();
  return mouse.move(left + x, top + height * part);
}

async function pickUp(name) {
  await moveOver(name, 0.5);
  await mouse.down();
}

describe.each(Object.keys(trees))('the nested rows of a %s', (kind) => {
  async function setUp(places = PLACES, dir = 'ltr', own = {}) {
    let latest;
    function Places() {
      const [items, setItems] = useState(places);
      const apiRef = useRef(null);
      function onMove(move) {
        latest = moveRow(items, move, { ...access, withChildren });
        setItems(latest);
      }
      const shown = { defaultExpanded: ['Europe', 'Spain'], style: { height: 300, width: 400 }, dir };
      return (
        <RowDrag rowsOf={apiRef} onMove={onMove}>
          {trees[kind]({ 'aria-label': 'Places', apiRef, items, ...access, ...shown, ...own })}
        </RowDrag>
      );
    }
    render(<Places />);
    await screen.findByText('Europe');
    return () => latest && outline(latest);
  }

  test.each([
    ['Fiji', ['Spain', 0.1], 'Europe(Fiji Spain(Vigo) Malta) Asia(Japan)'],
    ['Fiji', ['Spain', 0.9], 'Europe(Spain(Fiji Vigo) Malta) Asia(Japan)'],
    ['Fiji', ['Malta', 0.9], 'Europe(Spain(Vigo) Malta Fiji) Asia(Japan)'],
    ['Fiji', ['Malta', 0.9, 5], 'Europe(Spain(Vigo) Malta) Fiji Asia(Japan)'],
    ['Spain', ['Asia', 0.5], 'Europe(Malta) Asia(Japan Spain(Vigo)) Fiji'],
    ['Vigo', ['Fiji', 1.8], 'Europe(Spain Malta) Asia(Japan) Fiji Vigo'],
  ])('%s dropped at %j gives %s', async (name, at, result) => {
    const moved = await setUp();
    await pickUp(name);
    await moveOver(...at);
    await mouse.up();
    expect(moved()).toBe(result);
    await expect.poll(() => screen.queryByText(name)).not.toBeNull();
  });

  test('selected rows move together, a branch with what it holds, and into none of themselves', async () => {
    const moved = await setUp(PLACES, 'ltr', {
      selectionMode: 'multiple',
      defaultSelection: ['Fiji', 'Spain', 'Vigo'],
    });
    await pickUp('Fiji');
    await moveOver('Vigo', 0.5);
    expect(document.querySelector('.rolltop-row-drag-indicator')).toBeNull();
    await moveOver('Malta', 0.5);
    await mouse.up();
    expect(moved()).toBe('Europe(Malta(Spain(Vigo) Fiji)) Asia(Japan)');
  });

  test('neighbours in a branch move along and out by key', async () => {
    const places = [node('Europe', ...['Spain', 'Malta', 'Italy'].map((name) => node(name))), node('Fiji')];
    const moved = await setUp(places, 'ltr', { selectionMode: 'multiple' });
    await userEvent.click(screen.getByText('Spain'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
    for (const [keys, result] of [
      ['{ArrowDown}', 'Europe(Italy Spain Malta) Fiji'],
      ['{ArrowRight}', 'Europe(Italy(Spain Malta)) Fiji'],
      ['{ArrowLeft}', 'Europe(Italy Spain Malta) Fiji'],
    ]) {
      await withAlt(keys);
      await frames(4);
      expect(moved()).toBe(result);
    }
  });

  test('a closed branch opens under a resting pointer', async () => {
    const moved = await setUp();
    await pickUp('Malta');
    await moveOver('Asia', 0.5);
    await screen.findByText('Japan');
    await moveOver('Japan', 0.1);
    await mouse.up();
    expect(moved()).toBe('Europe(Spain(Vigo)) Asia(Malta Japan) Fiji');
  });

  test('a row never goes into its own branch, also once it has scrolled out of view', async () => {
    const towns = Array.from({ length: 300 }, (_, index) => node(`Town ${index}`));
    const moved = await setUp([node('Europe', node('Spain', ...towns)), node('Fiji')]);
    const root = row('Europe').parentElement.parentElement;
    await pickUp('Europe');
    await moveOver('Spain', 0.5);
    root.scrollTop = 4400;
    await screen.findByText('Town 150');
    for (const part of [0.1, 0.9, 0.5]) {
      await moveOver('Town 150', part);
      expect(document.querySelector('.rolltop-row-drag-indicator')).toBeNull();
    }
    expect([...root.querySelectorAll('[data-dragging]')].filter((each) => each.textContent !== 'Europe')).toEqual([]);
    await mouse.up();
    expect(moved()).toBeUndefined();
    await withAlt('{ArrowDown}');
    expect(moved()).toMatch(/^Fiji Europe\(Spain\(Town 0 /);
  });

  test.each([
    ['ltr', '{ArrowRight}', '{ArrowLeft}'],
    ['rtl', '{ArrowLeft}', '{ArrowRight}'],
  ])('keys move a row in, out and along in %s, and focus stays on it', async (dir, inward, outward) => {
    const moved = await setUp(PLACES, dir);
    await pickUp('Fiji');
    await mouse.up();
    for (const [keys, result] of [
      [inward, 'Europe(Spain(Vigo) Malta) Asia(Japan Fiji)'],
      ['{ArrowUp}', 'Europe(Spain(Vigo) Malta) Asia(Fiji Japan)'],
      [outward, UNCHANGED],
      ['{Home}{ArrowDown}', 'Europe(Fiji Spain(Vigo) Malta) Asia(Japan)'],
    ]) {
      await withAlt(keys);
      await frames(4);
      expect(moved()).toBe(result);
      expect(document.activeElement).toHaveTextContent('Fiji');
    }
  });
});
