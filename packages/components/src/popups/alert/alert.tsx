'use client';

import { type AlertOptions, mergeProps, useAlert, useMergedRef } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';

export interface AlertProps extends AlertOptions, Omit<HTMLAttributes<HTMLDialogElement>, 'title' | 'content'> {}

/** A modal message or question. Open it with `open`, or await `apiRef.current.show()`. Children are its `content`. */
export const Alert = /* @__PURE__ */ forwardRef<HTMLDialogElement, AlertProps>(function Alert(props, ref) {
  const {
    kind,
    title,
    children,
    content = children,
    issues,
    confirmLabel,
    cancelLabel,
    danger,
    open,
    defaultOpen,
    onOpenChange,
    onAnswer,
    apiRef,
    ...rest
  } = props;
  const { dialogProps, titleProps, contentProps, confirmProps, cancelProps, ...alert } = useAlert({
    ...props,
    content,
  });
  const mergedRef = useMergedRef<HTMLDialogElement>(dialogProps.ref, ref);
  if (!alert.open) return null;

  const className = 'rolltop-popup-surface rolltop-dialog-root rolltop-alert-root';
  return (
    <dialog key={alert.key} data-kind={alert.kind} {...mergeProps({ ...dialogProps, className }, rest)} ref={mergedRef}>
      <h2 className="rolltop-dialog-title rolltop-alert-title" {...titleProps}>
        <Glyph name={alert.kind} />
        {alert.title}
      </h2>
      <div className="rolltop-dialog-body rolltop-alert-body" {...contentProps}>
        {alert.content}
        {alert.groups.map(({ severity, heading, messages }) => (
          <div key={severity} className="rolltop-alert-group">
            <h3 className="rolltop-alert-heading">
              <Glyph name={severity} />
              <bdi>{heading}</bdi>
            </h3>
            <ul className="rolltop-alert-issues">
              {messages.map((message, index) => (
                <li key={index}>
                  <bdi>{message}</bdi>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <div className="rolltop-dialog-actions">
        {cancelProps && <Button {...cancelProps} />}
        <Button variant={alert.danger ? 'danger' : 'primary'} {...confirmProps} />
      </div>
    </dialog>
  );
});
