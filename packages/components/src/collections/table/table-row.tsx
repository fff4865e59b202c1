'use client';

import { type TableRow, useObserved } from '@rolltop/hooks';
import { memo } from 'react';
import { Failure } from '../collection/collection-parts.js';
import { BranchContent } from '../tree/branch-content.js';

interface RowProps {
  row: TableRow<unknown>;
  striped: boolean;
  measured: boolean;
}

export const Row = /* @__PURE__ */ memo(function Row({ row, striped, measured }: RowProps) {
  const { branch, checkboxProps, missing } = row;
  const contents = useObserved(row.render);
  return (
    <div
      className="rolltop-table-row"
      data-stripe={striped && row.index % 2 === 1 ? '' : undefined}
      data-measured={measured ? '' : undefined}
      {...row.props}
    >
      {missing && <Failure missing={missing} />}
      {row.cells.map(({ slot, column, holdsBranch, fits, props }, at) =>
        column === null ? (
          <div key={slot} className="rolltop-table-cell" data-checkbox {...props}>
            {checkboxProps && <input className="rolltop-checkbox-input" {...checkboxProps} />}
          </div>
        ) : holdsBranch && branch ? (
          <div key={slot} className="rolltop-table-cell" data-branch {...props}>
            <BranchContent branch={branch}>{contents[at]}</BranchContent>
          </div>
        ) : (
          <div key={slot} className="rolltop-table-cell" data-short={fits(contents[at]) || undefined} {...props}>
            {contents[at]}
          </div>
        ),
      )}
    </div>
  );
});
