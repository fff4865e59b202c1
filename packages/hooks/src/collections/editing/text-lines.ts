import type { TextareaHTMLAttributes } from 'react';
import { isComposing } from '../../base/keyboard/keys.js';

/** The most lines that show at once. */
const MAX_ROWS = 6;

export const hasLines = (text: string): boolean => /[\r\n]/.test(text);

/**
 * Returns the props for editing multi-line text. Enter ends the edit and Alt+Enter adds a line, as in a spreadsheet.
 */
export function textAreaProps(
  text: string,
  savedText: string,
  setText: (text: string) => void,
): TextareaHTMLAttributes<HTMLTextAreaElement> {
  // A `<textarea>` turns every kind of line end into a line feed.
  const lines = text.split(/\r\n?|\n/);
  const report = (value: string): void => setText(savedText.includes('\r\n') ? value.replaceAll('\n', '\r\n') : value);
  return {
    value: lines.join('\n'),
    rows: Math.min(lines.length, MAX_ROWS),
    wrap: 'off',
    onChange: ({ currentTarget }) => report(currentTarget.value),
    onKeyDown(event) {
      if (event.key !== 'Enter' || !event.altKey || isComposing(event)) return;
      event.preventDefault();
      const area = event.currentTarget;
      area.setRangeText('\n', area.selectionStart, area.selectionEnd, 'end');
      report(area.value);
    },
  };
}
