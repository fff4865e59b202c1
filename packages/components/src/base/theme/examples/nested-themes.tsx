import { List, RolltopProvider } from 'rolltop';
import { ports } from '#samples/shipments.js';

const list = <List aria-label="Ports" items={ports} defaultSelection={['Algeciras']} style={{ height: 200 }} />;

export function NestedThemes() {
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)' }}>
      <RolltopProvider theme="light" density="compact" style={{ padding: 16 }}>
        {list}
      </RolltopProvider>
      <RolltopProvider theme="dark" style={{ padding: 16 }}>
        {list}
      </RolltopProvider>
      <RolltopProvider density="touch" direction="rtl" style={{ padding: 16 }}>
        {list}
      </RolltopProvider>
    </div>
  );
}
