'use client';

import { type DialogOptions, mergeProps, useDialog, useMergedRef } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Trigger } from '../popup/trigger.js';

/** Content for a dialog, or a function that receives `close` and returns the content. */
export type DialogContent = ReactNode | ((dialog: { close: () => void }) => ReactNode);

export interface DialogProps extends DialogOptions, Omit<HTMLAttributes<HTMLDialogElement>, 'title' | 'children'> {
  /** The heading, which is also the dialog's accessible name. */
  title: ReactNode;
  /** A button that opens the dialog. @defaultValue none */
  trigger?: ReactElement;
  /** The content, or a function that receives `close` and returns the content. @defaultValue none */
  children?: DialogContent;
  /** The buttons in the footer, or a function that receives `close` and returns them. @defaultValue none */
  actions?: DialogContent;
}

/** A modal dialog. Focus starts on the control with `autoFocus`, or else the first. */
export const Dialog = /* @__PURE__ */ forwardRef<HTMLDialogElement, DialogProps>(function Dialog(props, ref) {
  const {
    title,
    trigger,
    children,
    actions,
    open: controlled,
    defaultOpen,
    onOpenChange,
    closeOnOutsidePress,
    ...rest
  } = props;
  const { open, close, triggerProps, dialogProps, titleProps, contentProps, closeProps } = useDialog(props);
  const mergedRef = useMergedRef<HTMLDialogElement>(dialogProps.ref, ref);
  const renderContent = (part: DialogContent): ReactNode => (typeof part === 'function' ? part({ close }) : part);
  return (
    <>
      {trigger && <Trigger control={trigger} {...triggerProps} />}
      {open && (
        <dialog
          {...mergeProps({ ...dialogProps, className: 'rolltop-popup-surface rolltop-dialog-root' }, rest)}
          ref={mergedRef}
        >
          <h2 className="rolltop-dialog-title" {...titleProps}>
            {title}
          </h2>
          <div className="rolltop-dialog-body" {...contentProps}>
            {renderContent(children)}
          </div>
          {actions && <div className="rolltop-dialog-actions">{renderContent(actions)}</div>}
          {/* Last, so that focus starts on the content. */}
          <Button className="rolltop-dialog-close" variant="quiet" icon={<Glyph name="close" />} {...closeProps} />
        </dialog>
      )}
    </>
  );
});
