import { usePagination } from 'rolltop/hooks';

export function UnstyledPagination() {
  const { pages, navProps, statusProps, getPageProps, getArrowProps } = usePagination({
    pageCount: 28,
    maxIndicators: 5,
  });
  return (
    <nav {...navProps}>
      <button {...getArrowProps('previous')}>‹</button>
      {pages.map((page) => (
        <button key={page} {...getPageProps(page)}>
          {page + 1}
        </button>
      ))}
      <button {...getArrowProps('next')}>›</button>
      <p {...statusProps} />
    </nav>
  );
}
