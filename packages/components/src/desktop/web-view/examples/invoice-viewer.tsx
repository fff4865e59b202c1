import { ListCollapse, RotateCw } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button, ToggleButton, Toolbar, WebView } from 'rolltop';
import type { WebViewApi, WebViewPage } from 'rolltop/hooks';

const INVOICE = `<!doctype html>
<html lang="en">
<title>Invoice 2041</title>
<body style="margin: 24px; font: 14px/1.5 system-ui">
  <main>
    <h1 style="margin: 0; font-size: 20px">Invoice 2041</h1>
    <p>Nordlys Freight owes <b>€4,820.00</b> by 14 March.</p>
    <ul id="lines" hidden>
      <li>Two containers, Rotterdam to Valencia: €4,300.00</li>
      <li>Customs clearance: €520.00</li>
    </ul>
    <button onclick="rolltop.call('approve', 2041).then((name) => this.replaceWith('Approved by ' + name))">Approve</button>
  </main>
  <script>
    function toggleSection(id) {
      return !document.getElementById(id).toggleAttribute('hidden');
    }
  </script>`;

export function InvoiceViewer() {
  const view = useRef<WebViewApi>(null);
  const [page, setPage] = useState<WebViewPage>();
  const [linesShown, setLinesShown] = useState(false);

  async function toggleLines() {
    setLinesShown((await view.current?.call('toggleSection', 'lines')) === true);
  }

  function reload() {
    setLinesShown(false);
    view.current?.reload();
  }

  return (
    <div style={{ display: 'grid', gap: 8, maxWidth: 560 }}>
      <Toolbar aria-label="Invoice">
        <Button variant="quiet" icon={<RotateCw />} aria-label="Reload" onClick={reload} />
        <strong style={{ flex: 1 }}>{page?.title}</strong>
        {page?.state === 'ready' && (
          <ToggleButton icon={<ListCollapse />} pressed={linesShown} onPressedChange={toggleLines}>
            Line items
          </ToggleButton>
        )}
      </Toolbar>
      <WebView
        aria-label="Invoice"
        html={INVOICE}
        apiRef={view}
        expose={{ approve: () => 'Amara Okafor' }}
        onLoadChange={setPage}
        style={{ height: 240 }}
      />
    </div>
  );
}
