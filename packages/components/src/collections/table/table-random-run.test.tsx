import fc from 'fast-check';
import { createRef, useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { editors } from 'rolltop';
import { expect, test } from 'vitest';
import { render, userEvent } from '#test/browser.js';
import { control, paste } from '#test/editing.js';
import { Parts } from '#test/table.js';

const NAMES = ['oak', 'oats', 'rice', 'salt', 'tar'];
const FIELDS = ['name', 'cents'];
const start = Array.from({ length: 7 }, (_, id) => ({ id, name: NAMES[id % 5], cents: (id * 370) % 1000 }));
const text = editors.text();
const number = editors.number({ integer: true });

const withValue = (rows, key, field, value) => rows.map((row) => (row.id === key ? { ...row, [field]: value } : row));

/** Its columns are inline, and one of them reads a rate that the app can change. */
function App({ ref, apiRef }) {
  const [rows, setRows] = useState(start);
  const [{ search, sort, rates }, setView] = useState({ search: '', sort: [], rates: {} });
  useImperativeHandle(ref, () => ({ rows, setRows, setView }));
  return (
    <Parts
      apiRef={apiRef}
      sort={sort}
      items={rows}
      filters={search ? [{ column: 'name', type: 'text', text: search }] : []}
      columns={[
        { id: 'name', editor: text },
        { id: 'cents', editor: number, rules: 'between:0,999' },
        { id: 'due', value: (row) => row.cents * (rates[row.id] ?? 1), summary: 'sum' },
      ]}
      onEdit={({ key, column, value }) => setRows((all) => withValue(all, key, column, value))}
      onDelete={(keys) => setRows((all) => all.filter(({ id }) => !keys.has(id)))}
      onRestore={(back) =>
        setRows((all) => back.reduce((next, { item, index }) => next.toSpliced(index, 0, item), all))
      }
      style={{ height: 700 }}
    />
  );
}

/** What the table should hold and show, worked out the slow way. */
class Model {
  rows = start;
  view = { search: '', sort: [], rates: {} };
  history = { undo: [], redo: [] };
  nextId = start.length;

  valueOf = (row, column) => (column === 'due' ? row.cents * (this.view.rates[row.id] ?? 1) : row[column]);
  find = (key) => this.rows.find(({ id }) => id === key);

  matching() {
    const rows = this.rows.filter(({ name }) => name.includes(this.view.search));
    const [{ column, direction } = {}] = this.view.sort;
    const compare = (a, b) => (a < b ? -1 : Number(a > b)) * (direction === 'asc' ? 1 : -1);
    return column ? rows.sort((a, b) => compare(this.valueOf(a, column), this.valueOf(b, column))) : rows;
  }

  set(key, field, value) {
    const previous = this.find(key)[field];
    if (previous === value) return;
    this.rows = withValue(this.rows, key, field, value);
    this.history = { undo: [...this.history.undo, { key, field, undo: previous, redo: value }], redo: [] };
  }

  remove(key) {
    const step = { key };
    this.#take(step);
    this.history = { undo: [...this.history.undo, step], redo: [] };
  }

  #take(step) {
    step.index = this.rows.findIndex(({ id }) => id === step.key);
    step.row = this.rows[step.index];
    this.rows = this.rows.toSpliced(step.index, 1);
  }

  step(way) {
    const back = way === 'undo' ? 'redo' : 'undo';
    const step = this.history[way].pop();
    const row = step && this.find(step.key);
    if (!step) return;
    if (step.field) {
      if (row?.[step.field] !== step[back]) return;
      this.rows = withValue(this.rows, step.key, step.field, step[way]);
    } else if (way === 'undo') {
      this.rows = this.rows.toSpliced(step.index, 0, step.row);
      step.seen = this.cells(step.row).join();
    } else if (this.cells(row).join() === step.seen) this.#take(step);
    else return;
    this.history[back].push(step);
  }

  cells = (row) => [...FIELDS, 'due'].map((column) => String(this.valueOf(row, column)));
}

const shown = () =>
  Array.from(document.querySelectorAll('.rolltop-table-row'), (row) =>
    [...row.children].map((cell) => cell.textContent),
  );

const name = fc.constantFrom(...NAMES);
const cents = fc.nat(999);
const pick = fc.nat(50);
const action = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const level = fc.record({ column: fc.constantFrom('name', 'cents', 'due'), direction: fc.constantFrom('asc', 'desc') });
const actions = fc.oneof(
  { weight: 4, arbitrary: action('edit', { pick, name, cents, pastes: fc.boolean() }) },
  { weight: 3, arbitrary: action('undo') },
  { weight: 2, arbitrary: action('redo') },
  { weight: 2, arbitrary: action('outside', { pick, cents }) },
  action('block', { pick }),
  action('refused', { pick }),
  action('delete', { pick }),
  action('arrive', { name, cents }),
  action('rate', { pick, rate: fc.integer({ min: 2, max: 9 }) }),
  action('filter', { search: fc.constantFrom('', '', 'oa', 'r', 't') }),
  action('sort', { sort: fc.array(level, { maxLength: 1 }) }),
);

async function play(steps) {
  const app = createRef();
  const api = createRef();
  const model = new Model();
  const { unmount } = render(<App ref={app} apiRef={api} />);
  const focus = (at, column) => userEvent.click(document.querySelectorAll('.rolltop-table-row')[at].children[column]);
  /** Ends the work on a row, by a move to the header. */
  const leave = () => userEvent.keyboard('{Control>}{Home}{/Control}{ArrowUp}');
  function change(view, rows = model.rows) {
    Object.assign(model, { view: { ...model.view, ...view }, rows });
    flushSync(() => {
      app.current.setView(model.view);
      if (Object.keys(view).length === 0) app.current.setRows(rows);
    });
  }

  async function take(step) {
    const before = model.matching();
    const at = step.pick % before.length;
    const key = before[at]?.id;
    if ('pick' in step && key === undefined) return;
    if (step.type === 'edit') {
      await focus(at, 0);
      await userEvent.keyboard(`${step.name}{Tab}`);
      await (step.pastes ? paste(`${step.cents}\n`) : userEvent.keyboard(String(step.cents)));
      await userEvent.keyboard('{Enter}');
      model.set(key, 'name', step.name);
      model.set(key, 'cents', step.cents);
      expect(shown()).toEqual(before.map(({ id }) => model.cells(model.find(id))));
      await leave();
    } else if (step.type === 'block') {
      await focus(at, 1);
      await paste('1\n2\n');
    } else if (step.type === 'refused') {
      await focus(at, 1);
      await userEvent.keyboard('1000{Enter}{Escape}');
      await leave();
    } else if (step.type === 'delete') {
      flushSync(() => api.current.rowMenu({ key }).at(-1).onAction());
      model.remove(key);
    } else if (step.type === 'undo' || step.type === 'redo') {
      await userEvent.click(document.querySelector('.rolltop-table-summary').firstChild);
      await control(step.type === 'undo' ? 'z' : 'y');
      model.step(step.type);
    } else if (step.type === 'outside') change({}, withValue(model.rows, key, 'cents', step.cents));
    else if (step.type === 'arrive') {
      change({}, [{ id: model.nextId++, name: step.name, cents: step.cents }, ...model.rows]);
    } else if (step.type === 'rate') change({ rates: { ...model.view.rates, [key]: step.rate } });
    else change(step.type === 'sort' ? { sort: step.sort } : { search: step.search });
  }

  for (const [count, step] of steps.entries()) {
    await take(step);
    const rows = model.matching();
    const total = rows.reduce((sum, row) => sum + model.valueOf(row, 'due'), 0);
    expect(
      {
        saved: app.current.rows,
        shown: shown(),
        total: document.querySelector('.rolltop-table-summary').textContent,
        can: [api.current.canUndo, api.current.canRedo],
        drafts: api.current.getDrafts(),
      },
      JSON.stringify(steps.slice(0, count + 1)),
    ).toEqual({
      saved: model.rows,
      shown: rows.map(model.cells),
      total: `Total ${total.toLocaleString('en-US')}`,
      can: [model.history.undo.length > 0, model.history.redo.length > 0],
      drafts: [],
    });
  }
  unmount();
}

const runs = fc.sample(fc.array(actions, { minLength: 40, maxLength: 40 }), {
  numRuns: 4,
  seed: Number(import.meta.env.SEED),
});

test.each(runs.keys().toArray())(
  'in random run %i, what is shown, totalled and saved agrees with a naive model',
  { timeout: 120_000 },
  (run) => play(runs[run]),
);
