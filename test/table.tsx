import { Table } from 'rolltop';
import { screen } from './browser.js';

export const parts = [
  { id: 0, name: 'Bolt M10', bin: 'B', stock: 40 },
  { id: 1, name: 'Anchor', bin: 'A', stock: null },
  { id: 2, name: 'bolt M8', bin: 'B', stock: 5 },
  { id: 3, name: 'Washer', bin: 'A', stock: 300 },
  { id: 4, name: 'Éclisse', bin: 'A', stock: 40 },
];

export const manyParts = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Part ${id}`, bin: 'AB'[id % 2], stock: (id * 7919) % length }));

export const partColumns = [
  { id: 'name', header: 'Name' },
  { id: 'bin', header: 'Bin' },
  { id: 'stock', header: 'Stock' },
];

export function Parts(props) {
  const style = { height: 334, width: 600, ...props.style };
  return (
    <Table aria-label="Parts" items={parts} getKey={(part) => part.id} columns={partColumns} {...props} style={style} />
  );
}

export const grid = () => screen.getByRole('grid');
export const cell = (name) => screen.getByRole('gridcell', { name });
export const header = (name) => screen.getByRole('columnheader', { name });

const nameOf = (row) => row.querySelector('[role=gridcell]:not([data-checkbox])').textContent;
export const names = () =>
  [...(screen.queryByRole('treegrid') ?? grid()).querySelectorAll('[role=rowgroup] > [role=row]')].map(nameOf);
export const selectedNames = () => screen.queryAllByRole('row', { selected: true }).map(nameOf);
