'use client';

import type { Sheet, SheetSelection } from '@rolltop/core';
import { useSheetSummary } from '@rolltop/hooks';
import { memo } from 'react';

export const SheetStatusBar = /* @__PURE__ */ memo(function SheetStatusBar(props: {
  sheet: Sheet;
  selection: SheetSelection;
}) {
  return (
    <dl className="rolltop-spreadsheet-status">
      {useSheetSummary(props.sheet, props.selection).map(({ name, label, text }) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
});
