import { Pagination } from 'rolltop';

const invoices = Array.from({ length: 138 }, (_, index) => `Invoice ${10401 + index}`);

export function InvoicePages() {
  return (
    <Pagination
      aria-label="Invoice pages"
      itemCount={invoices.length}
      pageSizes={[5, 10, 25]}
      defaultPage={2}
      renderPage={(_page, { start, end }) => (
        <ul>
          {invoices.slice(start, end).map((invoice) => (
            <li key={invoice}>{invoice}</li>
          ))}
        </ul>
      )}
    />
  );
}
