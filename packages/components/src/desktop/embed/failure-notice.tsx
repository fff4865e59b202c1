'use client';

import type { ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';

interface FailureNoticeProps {
  message: string;
  retryLabel: string;
  retry: (() => void) | undefined;
}

/** What stands in for a page or a widget that has failed. */
export function FailureNotice({ message, retryLabel, retry }: FailureNoticeProps): ReactNode {
  return (
    <div className="rolltop-embed-failure">
      <Glyph name="error" />
      <span role="alert">{message}</span>
      {retry && <Button onClick={retry}>{retryLabel}</Button>}
    </div>
  );
}
