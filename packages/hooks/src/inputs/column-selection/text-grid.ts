import { clamp, type Point } from '@rolltop/core/internal/base';
import { textBefore, type TextBlock, type TextPosition } from '@rolltop/core/internal/inputs';
import type { CSSProperties } from 'react';
import { clientBoxOf, scaleOf } from '../../base/drag/scale.js';

/** Where a text area draws its lines and columns. */
export interface TextGrid {
  readonly tabSize: number;
  positionAt(point: Point): TextPosition;
  reveal(position: TextPosition): void;
  /** Returns the boxes of the block's visible lines, positioned relative to the text area's padding box. */
  boxesOf(block: TextBlock): { line: number; caret: boolean; style: CSSProperties }[];
}

export function gridOf(area: HTMLTextAreaElement): TextGrid {
  const style = getComputedStyle(area);
  const left = parseFloat(style.paddingLeft);
  const top = parseFloat(style.paddingTop);
  const lineHeight = parseFloat(style.lineHeight) || parseFloat(style.fontSize) * 1.2;
  const tabSize = parseInt(style.tabSize) || 8;
  const canvas = area.ownerDocument.createElement('canvas').getContext('2d')!;
  canvas.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  if (style.letterSpacing !== 'normal') canvas.letterSpacing = style.letterSpacing;
  const cell = canvas.measureText(' ').width;

  // The text is measured and not counted, because a character from a fallback font is seldom a whole number of cells.
  function widthOf(text: string): number {
    const stop = cell * tabSize;
    const nextStop = (x: number): number => (Math.floor((x + cell / 2) / stop) + 1) * stop;
    return text.split('\t').reduce((x, run, index) => (index ? nextStop(x) : x) + canvas.measureText(run).width, 0);
  }

  return {
    tabSize,
    positionAt({ x, y }) {
      const box = clientBoxOf(area);
      const scale = scaleOf(area);
      const line = Math.floor(((y - box.top) / scale.y - top + area.scrollTop) / lineHeight);
      const column = Math.round(((x - box.left) / scale.x - left + area.scrollLeft) / cell);
      return { line: clamp(line, 0, area.value.split('\n').length - 1), column: Math.max(column, 0) };
    },
    reveal({ line, column }) {
      const x = column * cell;
      const y = line * lineHeight;
      area.scrollLeft = clamp(area.scrollLeft, x + 2 * left + cell - area.clientWidth, x);
      area.scrollTop = clamp(area.scrollTop, y + 2 * top + lineHeight - area.clientHeight, y);
    },
    boxesOf(block) {
      const lines = area.value.split('\n');
      return block.spans.flatMap((span, row) => {
        const line = block.top + row;
        const y = top + line * lineHeight - area.scrollTop;
        if (y < -lineHeight || y > area.clientHeight) return [];
        const [from = 0, to = 0] = span.map((column) => widthOf(textBefore(lines[line]!, column, tabSize)));
        const box = { left: left + from - area.scrollLeft, top: y, width: to - from, height: lineHeight };
        return { line, caret: to === from, style: { position: 'absolute', ...box } };
      });
    },
  };
}
