import { Table } from 'rolltop';
import { files } from '#samples/files.js';

export function FileTable() {
  return (
    <Table
      aria-label="Files"
      items={files}
      getKey={(entry) => entry.id}
      getChildren={(entry) => entry.children}
      columns={[
        { id: 'name', header: 'Name' },
        {
          id: 'kilobytes',
          header: 'Size',
          width: 150,
          summary: 'sum',
          format: (value, locale) => `${value.toLocaleString(locale)} kB`,
        },
      ]}
      treeSummary="leaves"
      defaultExpanded={['Contracts', 'Insurers']}
      defaultSort={[{ column: 'kilobytes', direction: 'desc' }]}
      selectionMode="multiple"
      style={{ height: 360, maxWidth: 520 }}
    />
  );
}
