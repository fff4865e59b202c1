// The layout that the two floors share.
import { BOX, COLUMN_WIDTH, FIELDS, ROW_HEIGHT } from './workload.js';

const OVERSCAN = 4;
export const SLOTS = Math.ceil(BOX.height / ROW_HEIGHT) + 2 * OVERSCAN;
export const SHOWN_FIELDS = FIELDS.slice(0, BOX.width / COLUMN_WIDTH + 1);
export const CSS = `
  .box { height: 100%; overflow: auto; font: 13px/${ROW_HEIGHT}px system-ui; background: white }
  .body { position: relative; contain: strict; width: ${FIELDS.length * COLUMN_WIDTH}px }
  .row { position: absolute; display: flex; width: 100%; height: ${ROW_HEIGHT}px; contain: strict }
  .head { position: sticky; top: 0; z-index: 1; background: #eee }
  .row > * { flex: none; box-sizing: border-box; width: ${COLUMN_WIDTH}px; padding: 0 8px; overflow: clip; white-space: nowrap }`;

export const firstDrawn = (box: Element): number => Math.max(Math.floor(box.scrollTop / ROW_HEIGHT) - OVERSCAN, 0);
