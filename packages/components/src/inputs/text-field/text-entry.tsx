'use client';

import { mergeProps, type TextFieldOptions, type TextFieldResult, useMergedRef } from '@rolltop/hooks';
import {
  forwardRef,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type ReactNode,
  type Ref,
  type TextareaHTMLAttributes,
} from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

/** The props that the styled text inputs add to their hooks' options. */
export interface TextEntryProps<Element = HTMLInputElement> {
  /** An icon or a short text before the value. @defaultValue none */
  prefix?: ReactNode;
  /** An icon or a short text after the value, such as a unit. @defaultValue none */
  suffix?: ReactNode;
  /** A ref to the element that is typed into. @defaultValue none */
  inputRef?: Ref<Element>;
  /** More attributes and handlers for the element that is typed into. @defaultValue none */
  inputProps?: Element extends HTMLInputElement ? InputHTMLAttributes<Element> : TextareaHTMLAttributes<Element>;
}

type TextEntrySharedOptions = Omit<TextFieldOptions, 'value' | 'defaultValue' | 'onValueChange' | 'maxLength' | 'type'>;

interface TextEntryLayoutProps
  extends TextEntrySharedOptions, FramedProps<TextEntrySharedOptions>, Pick<TextEntryProps, 'prefix' | 'suffix'> {
  entry: Pick<TextFieldResult, 'frame' | 'inputProps'> & { boxProps: HTMLAttributes<HTMLElement> };
  as?: 'input' | 'textarea';
  inputRef?: Ref<HTMLInputElement> | Ref<HTMLTextAreaElement>;
  inputProps?: { 'aria-describedby'?: string };
  /** What follows the input inside its box. */
  controls?: ReactNode;
  /** What follows the box. */
  children?: ReactNode;
}

/** The frame, box and input of every control that is typed into. */
export const TextEntry = /* @__PURE__ */ forwardRef<HTMLDivElement, TextEntryLayoutProps>(
  function TextEntry(props, ref) {
    const {
      entry,
      as: Input = 'input',
      prefix,
      suffix,
      controls,
      children,
      inputRef,
      inputProps,
      name,
      form,
      placeholder,
      filter,
      onFilter,
      autoComplete,
      autoFocus,
      autoCapitalize,
      inputMode,
      enterKeyHint,
      ...rest
    } = props;
    const { id, 'aria-describedby': frameDescribedBy } = entry.frame.controlProps;
    const prefixId = `${id}-prefix`;
    const suffixId = `${id}-suffix`;
    const describedBy =
      [prefix && prefixId, suffix && suffixId, frameDescribedBy].filter(Boolean).join(' ') || undefined;
    const own = { ...entry.inputProps, className: 'rolltop-field-input', 'aria-describedby': describedBy };
    // Each caller pairs its kind of ref with the element that it asks for.
    const mergedRef = useMergedRef(entry.inputProps.ref, inputRef as Ref<HTMLInputElement | HTMLTextAreaElement>);
    return (
      <FieldFrame {...rest} frame={entry.frame} ref={ref}>
        <div className="rolltop-field-box" {...entry.boxProps}>
          <Affix id={prefixId} content={prefix} />
          <Input {...mergeProps(own, inputProps ?? {})} ref={mergedRef} />
          <Affix id={suffixId} content={suffix} />
          {controls}
        </div>
        {children}
      </FieldFrame>
    );
  },
);

function Affix({ id, content }: { id: string; content: ReactNode }): ReactNode {
  return content ? (
    <span id={id} className="rolltop-field-affix">
      {typeof content === 'string' ? <bdi>{content}</bdi> : content}
    </span>
  ) : null;
}
