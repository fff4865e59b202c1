import { expect, test } from 'vitest';
import { render } from '#test/browser.js';
import { Parts } from '#test/table.js';

const files = [
  { id: 'docs', size: 30 },
  { id: 'plan.txt', size: 10, parent: 'docs' },
  { id: 'map.png', size: 20, parent: 'docs' },
  { id: 'notes.txt', size: 5 },
];
const columns = [{ id: 'id' }, { id: 'size', summary: 'sum' }];
const summary = () => document.querySelector('.rolltop-table-summary').textContent;

test.each([
  [{}, 'Total 35'],
  [{ search: 'txt' }, ''],
  [{ isHidden: (file) => file.id === 'docs' }, 'Total 5'],
  [{ treeSummary: 'leaves' }, 'Total 35'],
  [{ treeSummary: 'leaves', search: 'txt' }, 'Total 15'],
  [{ treeSummary: 'leaves', search: 'docs' }, 'Total 30'],
  [{ treeSummary: 'leaves', search: 'nothing' }, 'Total 0'],
  [{ treeSummary: 'leaves', excluded: { rows: ['docs'], columns: [] } }, 'Total 5'],
  [{ treeSummary: 'leaves', loadChildren: async () => [] }, ''],
])('a tree table with %j shows "%s"', (props, expected) => {
  render(<Parts items={files} columns={columns} getParentKey={(file) => file.parent} {...props} />);
  expect(summary()).toBe(expected);
});
