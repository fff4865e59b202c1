import { WebView } from 'rolltop';

export function RefusedAddress() {
  return <WebView aria-label="Attachment" url="file:///reports/q3.html" style={{ height: 140, maxWidth: 560 }} />;
}
