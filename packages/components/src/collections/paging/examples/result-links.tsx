import { useState } from 'react';
import { Pagination } from 'rolltop';

export function ResultLinks() {
  const [page, setPage] = useState(0);
  return (
    <Pagination
      aria-label="Results"
      pageCount={28}
      page={page}
      onPageChange={setPage}
      getHref={(target) => `#results-${target + 1}`}
    />
  );
}
