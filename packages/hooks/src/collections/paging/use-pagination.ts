'use client';

import { checkCount, pageAfterResize, pageWindow } from '@rolltop/core/internal/collections';
import type { HTMLAttributes, ReactNode, SelectHTMLAttributes } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { pagingMessages } from './messages.js';
import { usePages } from './use-pages.js';
import { useSwipe } from './use-swipe.js';

/** One of the four arrow controls of a Pagination. */
export type PaginationArrow = 'first' | 'previous' | 'next' | 'last';
/** Why a Pagination's `onPageChange` is called. */
export type PageChangeReason = PaginationArrow | 'indicator' | 'swipe' | 'page-size' | 'api';

export interface PaginationOptions {
  /** The current page, from 0, for controlled use. @defaultValue uncontrolled */
  page?: number;
  /** The page that shows at first. @defaultValue 0 */
  defaultPage?: number;
  /** Called when the user goes to another page. @defaultValue none */
  onPageChange?: (page: number, details: ChangeDetails<PageChangeReason>) => void;
  /** How many pages there are. @defaultValue as `itemCount` gives, or else unknown */
  pageCount?: number;
  /** How many items there are. A last page that is not full counts. @defaultValue none */
  itemCount?: number;
  /** How many items a page holds, for controlled use. @defaultValue uncontrolled */
  pageSize?: number;
  /** How many items a page holds at first. @defaultValue the first of `pageSizes`, or 10 */
  defaultPageSize?: number;
  /** Called when the user chooses another page size. @defaultValue none */
  onPageSizeChange?: (pageSize: number, details: ChangeDetails<'select'>) => void;
  /** The page sizes that the user may choose from. @defaultValue no choice */
  pageSizes?: readonly number[];
  /** Gives the content of a page, whose items run from `start` up to `end`; or `null` if there is no such page. @defaultValue none */
  renderPage?: (page: number, items: { start: number; end: number }) => ReactNode;
  /** The most page indicators to show. @defaultValue 10 */
  maxIndicators?: number;
  /** Makes the controls links. With `onPageChange`, a plain click calls that and does not load the link. @defaultValue buttons */
  getHref?: (page: number) => string;
}

/** For a `<button>`, or for an `<a>` with `getHref`. */
export type PageControlProps = HTMLAttributes<HTMLElement> & { type?: 'button'; href?: string };

export interface PaginationResult {
  page: number;
  /** How many pages there are, if that is known. */
  pageCount: number | undefined;
  pageSize: number;
  /** The pages to show indicators for. */
  pages: readonly number[];
  /** What `renderPage` gave for the page. */
  content: ReactNode;
  /** Such as "3 of 28", or "Page 3" while the count is unknown. */
  positionText: string;
  /** The sizes to offer, the current one among them; none without `pageSizes`. */
  pageSizes: readonly number[];
  pageSizeLabel: string;
  /** Goes to a page, if it exists. */
  setPage: (page: number) => void;
  /** For a `<nav>` around the controls. */
  navProps: HTMLAttributes<HTMLElement>;
  /** For the element around `content`, which a finger can then swipe. */
  contentProps: HTMLAttributes<HTMLElement>;
  /** For an element that announces the page, its text included. */
  statusProps: HTMLAttributes<HTMLElement>;
  /** For a `<select>` of `pageSizes`. */
  pageSizeProps: SelectHTMLAttributes<HTMLSelectElement>;
  getPageProps: (page: number) => PageControlProps;
  getArrowProps: (arrow: PaginationArrow) => PageControlProps;
}

const ARROW_LABELS = {
  first: 'paging.first',
  previous: 'paging.previous',
  next: 'paging.next',
  last: 'paging.last',
} as const;

function checkOptions(options: PaginationOptions): void {
  if (options.pageCount !== Infinity) checkCount('pageCount', options.pageCount, 0);
  for (const name of ['itemCount', 'maxIndicators'] as const) checkCount(name, options[name], 0);
  for (const name of ['pageSize', 'defaultPageSize'] as const) checkCount(name, options[name], 1);
  for (const size of options.pageSizes ?? []) checkCount('one of pageSizes', size, 1);
}

/** Moves through pages, of which there may be an unknown number. */
export function usePagination(options: PaginationOptions = {}): PaginationResult {
  checkOptions(options);
  const { itemCount = Infinity, pageSizes = [], maxIndicators = 10, renderPage, getHref } = options;
  const translate = useMessages(pagingMessages);
  const [pageSize, setPageSize] = useControllable(
    options.pageSize,
    options.defaultPageSize ?? pageSizes[0] ?? 10,
    options.onPageSizeChange,
  );
  // `onPageChange` is called by `change` instead, which compares with the page shown and not with the one requested.
  const [requested, request] = useControllable(options.page, options.defaultPage ?? 0, undefined);
  const declared = options.pageCount ?? Math.ceil(itemCount / pageSize);
  const { page, content, limit, offered, tryPage } = usePages(
    // A page number that was read from a URL may be NaN or fractional.
    Number.isFinite(requested) ? Math.trunc(requested) : 0,
    declared,
    renderPage && ((at) => renderPage(at, { start: at * pageSize, end: Math.min((at + 1) * pageSize, itemCount) })),
    [renderPage, declared, pageSize],
  );
  const pageCount = declared !== Infinity || page >= limit - 1 ? limit : undefined;

  function change(target: number, reason: PageChangeReason): void {
    request(target, undefined);
    if (target !== page) options.onPageChange?.(target, { reason });
  }

  const go = useStableCallback((target: number, reason: PageChangeReason) => {
    if (target !== page && tryPage(target)) change(target, reason);
  });

  function controlProps(target: number, reason: PageChangeReason, disabled: boolean): PageControlProps {
    // This uses `aria-disabled`, because the `disabled` attribute would drop focus when the first or last page is
    // reached.
    if (disabled) return { 'aria-disabled': true, ...(getHref ? { role: 'link', tabIndex: -1 } : { type: 'button' }) };
    if (!getHref) return { type: 'button', onClick: () => go(target, reason) };
    return {
      href: getHref(target),
      onClick(event) {
        if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        // Changing the page now would change this link's `href` before the browser follows it.
        if (!options.onPageChange) {
          setTimeout(() => go(target, reason));
          return;
        }
        event.preventDefault();
        go(target, reason);
      },
    };
  }

  const position = { page: page + 1, count: pageCount };
  return {
    page,
    pageCount,
    pageSize,
    pages: pageWindow(page, offered, maxIndicators),
    content,
    positionText: translate(pageCount === undefined ? 'paging.page' : 'paging.position', position),
    pageSizes: pageSizes.length ? [...new Set([...pageSizes, pageSize])].sort((a, b) => a - b) : [],
    pageSizeLabel: translate('paging.size'),
    setPage: useStableCallback((target) => go(target, 'api')),
    navProps: { 'aria-label': translate('paging.label') },
    contentProps: useSwipe((step) => go(page + step, 'swipe')),
    statusProps: {
      role: 'status',
      children: translate(pageCount === undefined ? 'paging.page' : 'paging.pageOf', position),
    },
    pageSizeProps: {
      value: pageSize,
      onChange({ currentTarget }) {
        const size = Number(currentTarget.value);
        setPageSize(size, { reason: 'select' });
        change(pageAfterResize(page, pageSize, size), 'page-size');
      },
    },
    getPageProps: (target) => ({
      ...controlProps(target, 'indicator', false),
      'aria-label': translate('paging.page', { page: target + 1 }),
      'aria-current': target === page ? 'page' : undefined,
    }),
    getArrowProps(arrow) {
      const target = { first: 0, previous: page - 1, next: page + 1, last: (pageCount ?? 0) - 1 }[arrow];
      const disabled = target === page || target < 0 || target >= limit;
      return { ...controlProps(target, arrow, disabled), 'aria-label': translate(ARROW_LABELS[arrow]) };
    },
  };
}
