import { Pagination } from 'rolltop';

const tips = [
  'Drag a column’s edge to resize it.',
  'Hold Shift to select a run of rows.',
  'Type a few letters to jump to a row.',
  'Right-click a row for its actions.',
];

export function TipPages() {
  return (
    <Pagination
      aria-label="Tips"
      pageCount={tips.length}
      indicators="bullets"
      showArrows={false}
      positionPlacement="bottom"
      renderPage={(page) => <p style={{ textAlign: 'center' }}>{tips[page]}</p>}
    />
  );
}
