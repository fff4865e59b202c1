'use client';

import { type DialogOptions, mergeProps, useDialog, useMergedRef } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Trigger } from '../popup/trigger.js';

type Part = ReactNode | ((dialog: { close: () => void }) => ReactNode);

export interface DialogProps extends DialogOptions, Omit<HTMLAttributes<HTMLDialogElement>, 'title' | 'children'> {
  /** Its heading, which also names it. */
  title: ReactNode;
  /** A button that opens it. @defaultValue none */
  trigger?: ReactElement;
  /** Its content, or a function that is given `close` and returns that. @defaultValue none */
  children?: Part;
  /** The buttons at its foot, or a function that is given `close` and returns them. @defaultValue none */
  actions?: Part;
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
  const draw = (part: Part): ReactNode => (typeof part === 'function' ? part({ close }) : part);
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
            {draw(children)}
          </div>
          {actions && <div className="rolltop-dialog-actions">{draw(actions)}</div>}
          {/* Last, so that focus starts on the content. */}
          <Button className="rolltop-dialog-close" variant="quiet" icon={<Glyph name="close" />} {...closeProps} />
        </dialog>
      )}
    </>
  );
});
