'use client';

import { type TableCell, type TableRow, useObserved } from '@rolltop/hooks';
import { memo, type ReactNode } from 'react';
import { LoadFailure } from '../collection/collection-parts.js';
import { BranchContent } from '../tree/branch-content.js';

interface TableBodyRowProps {
  row: TableRow<unknown>;
  striped: boolean;
  measured: boolean;
}

export const TableBodyRow = /* @__PURE__ */ memo(function TableBodyRow({ row, striped, measured }: TableBodyRowProps) {
  const { branch, checkboxProps, missing } = row;
  const contents = useObserved(row.render);

  function renderCell({ slot, column, holdsBranch, fits, props }: TableCell, at: number): ReactNode {
    if (column === null) {
      return (
        <div key={slot} className="rolltop-table-cell" data-checkbox {...props}>
          {checkboxProps && <input className="rolltop-checkbox-input" {...checkboxProps} />}
        </div>
      );
    }
    if (holdsBranch && branch) {
      return (
        <div key={slot} className="rolltop-table-cell" data-branch {...props}>
          <BranchContent branch={branch}>{contents[at]}</BranchContent>
        </div>
      );
    }
    return (
      <div key={slot} className="rolltop-table-cell" data-short={fits(contents[at]) || undefined} {...props}>
        {contents[at]}
      </div>
    );
  }

  return (
    <div
      className="rolltop-table-row"
      data-stripe={striped && row.index % 2 === 1 ? '' : undefined}
      data-measured={measured ? '' : undefined}
      {...row.props}
    >
      {missing && <LoadFailure missing={missing} />}
      {row.cells.map(renderCell)}
    </div>
  );
});
