'use client';

import { mergeProps, type PaginationOptions, usePagination, useSettings } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { Tooltip } from '../../popups/popover/tooltip.js';

export interface PaginationProps extends PaginationOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** How each page is shown in the controls. @defaultValue 'numbers' */
  indicators?: 'numbers' | 'bullets';
  /** Whether first, previous, next and last show. @defaultValue true */
  showArrows?: boolean;
  /** Whether the indicators have tooltips. @defaultValue true */
  showTooltips?: boolean;
  /** Whether the "3 of 28" text shows. @defaultValue true */
  showPosition?: boolean;
  /** The side of the indicators that the "3 of 28" text is on. @defaultValue 'end' */
  positionPlacement?: 'start' | 'end' | 'top' | 'bottom';
}

/** A page of content and the controls that turn it. `aria-label` and `aria-labelledby` name the controls. */
export const Pagination = /* @__PURE__ */ forwardRef<HTMLDivElement, PaginationProps>(function Pagination(props, ref) {
  const {
    page,
    defaultPage,
    onPageChange,
    pageCount,
    itemCount,
    pageSize,
    defaultPageSize,
    onPageSizeChange,
    pageSizes,
    renderPage,
    maxIndicators,
    getHref,
    indicators = 'numbers',
    showArrows = true,
    showTooltips = true,
    showPosition = true,
    positionPlacement = 'end',
    'aria-label': label,
    'aria-labelledby': labelledBy,
    ...rest
  } = props;
  const paging = usePagination(props);
  const { locale } = useSettings();
  if (paging.pageCount === 0) return null;

  const Control = getHref ? 'a' : 'button';
  const arrow = (name: 'first' | 'previous' | 'next' | 'last'): ReactNode =>
    showArrows && (
      <Control className="rolltop-button-root" data-variant="quiet" data-icon-only="" {...paging.getArrowProps(name)}>
        <Glyph name={name} />
      </Control>
    );

  return (
    <div ref={ref} {...mergeProps({ className: 'rolltop-paging-root' }, rest)}>
      {renderPage && (
        <div className="rolltop-paging-content" {...paging.contentProps}>
          {paging.content}
        </div>
      )}
      <nav
        className="rolltop-paging-bar"
        {...mergeProps(paging.navProps, { 'aria-label': label, 'aria-labelledby': labelledBy })}
      >
        <div className="rolltop-paging-pager" data-position={positionPlacement}>
          <div className="rolltop-paging-controls" data-indicators={indicators}>
            {arrow('first')}
            {arrow('previous')}
            {paging.pages.map((target) => {
              const pageProps = paging.getPageProps(target);
              return (
                <Tooltip key={target} content={pageProps['aria-label']} disabled={!showTooltips}>
                  <Control className="rolltop-button-root rolltop-paging-page" data-variant="quiet" {...pageProps}>
                    {indicators === 'numbers' && (target + 1).toLocaleString(locale)}
                  </Control>
                </Tooltip>
              );
            })}
            {arrow('next')}
            {Number.isFinite(pageCount ?? itemCount) && arrow('last')}
          </div>
          {showPosition && (
            <bdi className="rolltop-paging-position" aria-hidden>
              {paging.positionText}
            </bdi>
          )}
        </div>
        {paging.pageSizes.length > 0 && (
          <label className="rolltop-paging-size">
            {paging.pageSizeLabel}
            <select className="rolltop-field-box" {...paging.pageSizeProps}>
              {paging.pageSizes.map((size) => (
                <option key={size} value={size}>
                  {size.toLocaleString(locale)}
                </option>
              ))}
            </select>
            <Glyph name="down" />
          </label>
        )}
        <span className="rolltop-field-unseen" {...paging.statusProps} />
      </nav>
    </div>
  );
});
