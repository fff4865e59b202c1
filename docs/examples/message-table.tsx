import { useState } from 'react';
import { RolltopProvider, Table, TextField } from 'rolltop';
import type { Message, Messages } from 'rolltop/validation';

type Catalog = Record<'en' | 'es', Messages>;

// The catalogs are read from the source, so that the table cannot fall behind them.
const modules = import.meta.glob<Record<string, unknown>>('../../packages/{validation,core,hooks}/src/**/messages.ts', {
  eager: true,
});

const isCatalog = (value: unknown): value is Catalog => typeof value === 'object' && value !== null && 'es' in value;

function write(message: Message | undefined): string {
  if (typeof message === 'function') return '(a function)';
  return typeof message === 'object' ? Object.values(message).join(' | ') : (message ?? '');
}

const catalogs = Object.values(modules).flatMap(Object.values).filter(isCatalog);
const en: Messages = Object.assign({}, ...catalogs.map((catalog) => catalog.en));
const es: Messages = Object.assign({}, ...catalogs.map((catalog) => catalog.es));
const rows = Object.keys(en).map((key) => ({ key, en: write(en[key]), es: write(es[key]) }));

const wrapped = ({ value }: { value: string }) => (
  <div style={{ paddingBlock: 6, lineHeight: 1.35, whiteSpace: 'normal', overflowWrap: 'anywhere' }}>{value}</div>
);

export function MessageTable() {
  const [search, setSearch] = useState('');
  return (
    <RolltopProvider className="sb-unstyled" style={{ display: 'grid', gap: 8 }}>
      <TextField type="search" aria-label="Search the messages" placeholder="Search" onValueChange={setSearch} />
      <Table
        aria-label="Messages"
        items={rows}
        getKey={(row) => row.key}
        columns={[
          { id: 'key', header: 'Key', cell: wrapped },
          { id: 'en', header: 'English', flex: 1.4, cell: wrapped },
          { id: 'es', header: 'Spanish', flex: 1.4, cell: wrapped },
        ]}
        defaultSort={[{ column: 'key', direction: 'asc' }]}
        search={search}
        rowHeight="auto"
        style={{ height: 480 }}
      />
    </RolltopProvider>
  );
}
