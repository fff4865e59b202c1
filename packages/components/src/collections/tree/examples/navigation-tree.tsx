import { useState } from 'react';
import { Switch, Tree } from 'rolltop';

interface Page {
  title: string;
  href?: string;
  adminOnly?: boolean;
  pages?: Page[];
}

const site: Page[] = [
  { title: 'Overview', href: '#overview' },
  {
    title: 'Operations',
    pages: [
      { title: 'Shipments', href: '#shipments' },
      { title: 'Sailings', href: '#sailings' },
    ],
  },
  { title: 'Administration', adminOnly: true, pages: [{ title: 'Accounts', href: '#accounts' }] },
];

export function NavigationTree() {
  const [current, setCurrent] = useState('Sailings');
  const [admin, setAdmin] = useState(true);
  return (
    <nav aria-label="Site" style={{ display: 'grid', gap: 12, maxWidth: 260 }}>
      <Tree
        aria-label="Pages"
        items={site}
        getKey={(page) => page.title}
        getLabel={(page) => page.title}
        getChildren={(page) => page.pages}
        getHref={(page) => page.href}
        currentKey={current}
        onNavigate={(page) => setCurrent(page.title)}
        isHidden={(page) => Boolean(page.adminOnly) && !admin}
        style={{ height: 200 }}
      />
      <Switch label="Signed in as an administrator" checked={admin} onCheckedChange={setAdmin} />
    </nav>
  );
}
