'use client';

import type { FormResult } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Tooltip } from '../../popups/popover/tooltip.js';
import { IssueSummary } from '../issues/issue-summary.js';

/** A tooltip is no place for a long list. */
const MAX_REASONS = 8;

export function FormActions({ form: { saveProps, resetProps, saving, reasons } }: { form: FormResult }): ReactNode {
  const lines = [...reasons.slice(0, MAX_REASONS), ...(reasons.length > MAX_REASONS ? ['…'] : [])].map((reason) => (
    <span key={reason} className="rolltop-issues-line">
      {reason}
    </span>
  ));
  return (
    <>
      <Tooltip content={lines.length > 0 && lines} delay={0} placement="top-start">
        <Button variant="primary" pending={saving} {...saveProps} />
      </Tooltip>
      <Button {...resetProps} />
    </>
  );
}

/** The summary stands by the buttons, where the user is looking, and where its changes move no field. */
export function FormFooter({ form, children }: { form: FormResult; children: ReactNode }): ReactNode {
  return (
    <>
      <IssueSummary source={form} />
      {form.failure && (
        <div className="rolltop-form-failure" role="alert">
          <Glyph name="error" />
          <bdi>{form.failure}</bdi>
        </div>
      )}
      <div className="rolltop-form-actions">
        {children}
        <span className="rolltop-form-status" role="status">
          {form.status && <Glyph name="check" />}
          {form.status}
        </span>
      </div>
    </>
  );
}
