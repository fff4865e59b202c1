import type { ReactNode } from 'react';
import { RolltopProvider } from 'rolltop';
import 'rolltop/styles.css';

export const metadata = { title: 'Port office', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <RolltopProvider locale="en-US">{children}</RolltopProvider>
      </body>
    </html>
  );
}
