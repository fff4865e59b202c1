'use client';

import type { Converter } from '@rolltop/core';
import {
  type CellEdit,
  type CellEditorResult,
  type EditorControl,
  useCellEditor,
  useMergedRef,
  usePopup,
} from '@rolltop/hooks';
import { type ReactNode, useState } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

interface EditorMessageProps {
  anchor: HTMLElement | null;
  message: NonNullable<CellEditorResult<unknown>['message']>;
}

function EditorMessage({ anchor, message }: EditorMessageProps): ReactNode {
  const { popupProps } = usePopup({ anchor, gap: 2 });
  return (
    <div className="rolltop-popup-surface rolltop-editing-message" {...popupProps}>
      <Glyph name={message.severity} />
      <span {...message.props}>{message.text}</span>
      {message.retryProps && <button className="rolltop-collection-retry" {...message.retryProps} />}
    </div>
  );
}

interface EditorBoxProps<Value> {
  edit: CellEdit;
  converter: Converter<Value>;
  keepsLines?: boolean;
  render: (control: EditorControl<Value>) => ReactNode;
}

/** Fills a cell with an editor's control, and floats its message below. */
export function EditorBox<Value>({ edit, converter, keepsLines, render }: EditorBoxProps<Value>): ReactNode {
  const { boxProps, inputProps, textAreaProps, control, message } = useCellEditor(edit, converter);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  function content(): ReactNode {
    if (inputProps) return <input className="rolltop-editing-input" {...inputProps} />;
    if (keepsLines && textAreaProps) return <textarea className="rolltop-editing-lines" {...textAreaProps} />;
    return render(control);
  }
  return (
    <div className="rolltop-editing-box" {...boxProps} ref={useMergedRef(boxProps.ref, setAnchor)}>
      {content()}
      {message && <EditorMessage anchor={anchor} message={message} />}
    </div>
  );
}
