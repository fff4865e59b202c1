import { usePagination } from '@/lib/rolltop/hooks/collections/paging/use-pagination';

export function Pager({ pageCount }: { pageCount: number }) {
  const { pages, getPageProps } = usePagination({ pageCount });
  return (
    <nav aria-label="Pages">
      {pages.map((page) => (
        <button key={page} {...getPageProps(page)}>
          {page + 1}
        </button>
      ))}
    </nav>
  );
}
