'use client';

import { mergeProps, type TextFieldOptions, useColumnSelection, useMergedRef, useTextField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from './text-entry.js';

export interface TextAreaProps
  extends
    Omit<TextFieldOptions, 'type'>,
    Omit<TextEntryProps<HTMLTextAreaElement>, 'prefix' | 'suffix'>,
    FramedProps<TextFieldOptions> {
  /** The height, in lines. @defaultValue 3 */
  rows?: number;
  /** Lets the text area grow with its text, up to this many lines. @defaultValue it keeps its height */
  maxRows?: number;
  /** Shows fixed-width, unwrapped text, in which Alt+drag selects a rectangle. @defaultValue false */
  columnSelection?: boolean;
}

/** Several lines of text. */
export const TextArea = /* @__PURE__ */ forwardRef<HTMLDivElement, TextAreaProps>(function TextArea(props, ref) {
  const {
    value,
    defaultValue,
    onValueChange,
    maxLength,
    rows = 3,
    maxRows,
    columnSelection,
    inputProps = {},
    inputRef,
    ...rest
  } = props;
  const { textAreaProps, overlay } = useColumnSelection({ disabled: !columnSelection });
  const { ref: columnRef, ...columnProps } = textAreaProps;
  const own = {
    rows,
    className: 'rolltop-text-area-input',
    'data-columns': columnSelection ? '' : undefined,
    'data-grows': maxRows ? '' : undefined,
    style: maxRows ? { minBlockSize: `${rows}lh`, maxBlockSize: `${maxRows}lh` } : undefined,
  };
  return (
    <TextEntry
      {...rest}
      as="textarea"
      entry={useTextField(props)}
      inputProps={mergeProps(mergeProps(own, columnProps), inputProps)}
      inputRef={useMergedRef(columnRef, inputRef)}
      controls={
        overlay && (
          <div {...overlay.props}>
            {overlay.marks.map((mark) => (
              <div key={mark.line} className="rolltop-text-area-mark" {...mark.props} />
            ))}
          </div>
        )
      }
      ref={ref}
    />
  );
});
