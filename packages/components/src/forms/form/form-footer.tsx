'use client';

import type { FormResult } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Tooltip } from '../../popups/popover/tooltip.js';
import { IssueSummary } from '../issues/issue-summary.js';

/** The most reasons that the Save button's tooltip lists. */
const MAX_REASONS = 8;

type FormActionsProps = Pick<FormResult, 'saveProps' | 'resetProps' | 'saving' | 'reasons'>;

export function FormActions({ saveProps, resetProps, saving, reasons }: FormActionsProps): ReactNode {
  const listed = reasons.length > MAX_REASONS ? [...reasons.slice(0, MAX_REASONS), '…'] : reasons;
  const lines = listed.map((reason) => (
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

/** The issue summary sits by the buttons: the user is looking there, and its changing height moves no field. */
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
