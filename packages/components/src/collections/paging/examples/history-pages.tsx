import { Pagination } from 'rolltop';

const events = ['Order placed', 'Payment received', 'Packed', 'Shipped', 'Delivered'];

export function HistoryPages() {
  return (
    <Pagination
      aria-label="History"
      maxIndicators={3}
      renderPage={(page) => (events[page] ? <p style={{ textAlign: 'center' }}>{events[page]}</p> : null)}
    />
  );
}
