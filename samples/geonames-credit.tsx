import type { ReactNode } from 'react';

/** The credit that the licence of the city data asks for. */
export function GeoNamesCredit({ from = 'Data from', under = 'under' }: { from?: string; under?: string }): ReactNode {
  return (
    <small style={{ color: 'var(--rolltop-text-muted)' }}>
      {from}{' '}
      <a href="https://www.geonames.org" style={{ color: 'inherit' }}>
        GeoNames
      </a>
      , {under}{' '}
      <a href="https://creativecommons.org/licenses/by/4.0/" style={{ color: 'inherit' }}>
        CC BY 4.0
      </a>
    </small>
  );
}
