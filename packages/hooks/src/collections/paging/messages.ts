export const pagingMessages = {
  en: {
    'paging.label': 'Pages',
    'paging.first': 'First page',
    'paging.previous': 'Previous page',
    'paging.next': 'Next page',
    'paging.last': 'Last page',
    'paging.page': 'Page {page}',
    'paging.pageOf': 'Page {page} of {count}',
    'paging.position': '{page} of {count}',
    'paging.size': 'Per page',
  },
  es: {
    'paging.label': 'Páginas',
    'paging.first': 'Primera página',
    'paging.previous': 'Página anterior',
    'paging.next': 'Página siguiente',
    'paging.last': 'Última página',
    'paging.page': 'Página {page}',
    'paging.pageOf': 'Página {page} de {count}',
    'paging.position': '{page} de {count}',
    'paging.size': 'Por página',
  },
};
