'use client';

import type { Severity } from '@rolltop/validation';
import { SEVERITIES } from '@rolltop/validation/internal';
import { type ButtonHTMLAttributes, type ReactNode, type Ref, useId, useImperativeHandle } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { type DialogResult, useDialog } from '../dialog/use-dialog.js';
import type { OpenOptions } from '../popup/open-options.js';
import { alertMessages } from './messages.js';
import { useQuestionQueue } from './use-question-queue.js';

type AlertReason = 'confirm' | 'cancel' | 'escape';

/** What an alert says. */
export interface AlertContent {
  /** Sets its icon and default title; `confirm` adds Cancel. @defaultValue the worst issue's severity, or 'info' */
  kind?: Severity | 'confirm';
  /** Its heading. @defaultValue the name of its kind */
  title?: ReactNode;
  /** Any content. @defaultValue none */
  content?: ReactNode;
  /** Issues to list, grouped by severity. @defaultValue none */
  issues?: readonly { readonly severity: Severity; readonly message: string }[];
  /** The text of the button that answers yes. @defaultValue 'OK' */
  confirmLabel?: ReactNode;
  /** The text of the button that answers no. Setting it adds that button to any kind. @defaultValue 'Cancel' */
  cancelLabel?: ReactNode;
  /** Whether yes destroys something. Focus then starts on Cancel. @defaultValue false */
  danger?: boolean;
}

export interface AlertApi {
  /** Shows the alert, after any that are waiting, with `content` over its props. Resolves to whether it was confirmed. */
  show: (content?: AlertContent) => Promise<boolean>;
}

export interface AlertOptions extends AlertContent, OpenOptions<AlertReason> {
  /** Called with whether the user confirmed. Escape answers no. @defaultValue none */
  onAnswer?: (confirmed: boolean) => void;
  /** Receives `show`, which can be awaited. @defaultValue none */
  apiRef?: Ref<AlertApi>;
}

export interface AlertResult extends AlertApi, Pick<DialogResult, 'open' | 'dialogProps' | 'titleProps'> {
  /** Changes from one alert to the next. Give it to the `<dialog>` as its key, so that each is announced. */
  key: number;
  kind: Severity | 'confirm';
  title: ReactNode;
  content: ReactNode;
  danger: boolean;
  /** The issues by severity, worst first, each under a heading such as "2 errors". */
  groups: readonly { severity: Severity; heading: string; messages: readonly string[] }[];
  /** For the element around the content and the issues. */
  contentProps: DialogResult['contentProps'];
  /** For the button that answers yes, its text included. */
  confirmProps: ButtonHTMLAttributes<HTMLElement>;
  /** For the button that answers no, if the alert has one. */
  cancelProps: ButtonHTMLAttributes<HTMLElement> | undefined;
}

const autoFocus = (wanted: boolean): object => (wanted ? { 'data-autofocus': '' } : {});

/** A modal message or question, opened by its `open` prop or awaited through `show`. */
export function useAlert(options: AlertOptions = {}): AlertResult {
  const [declared, setDeclared] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const { current: asked, ask, answer } = useQuestionQueue<AlertContent | undefined>();
  useImperativeHandle(options.apiRef, () => ({ show: ask }), [ask]);
  const message = useMessages(alertMessages);
  const contentId = useId();

  function finish(reason: AlertReason): void {
    options.onAnswer?.(reason === 'confirm');
    if (asked) answer(reason === 'confirm');
    else setDeclared(false, { reason });
  }

  const { open, dialogProps, titleProps, contentProps } = useDialog({
    open: declared || asked !== undefined,
    onOpenChange: () => finish('escape'),
  });

  const shown = { ...options, ...asked?.question };
  const { issues = [], danger = false } = shown;
  const groups = SEVERITIES.flatMap((severity) => {
    const messages = issues.filter((issue) => issue.severity === severity).map((issue) => issue.message);
    const count = messages.length;
    return count ? [{ severity, messages, heading: message(`alert.${severity}Count`, { count }) }] : [];
  });
  const kind = shown.kind ?? groups[0]?.severity ?? 'info';
  const cancelLabel = shown.cancelLabel ?? (kind === 'confirm' ? message('alert.cancel') : undefined);
  const startsOnCancel = danger && cancelLabel !== undefined;

  return {
    show: ask,
    open,
    key: asked?.key ?? 0,
    kind,
    title: shown.title ?? message(`alert.${kind}`),
    content: shown.content,
    danger,
    groups,
    dialogProps: { ...dialogProps, role: 'alertdialog', 'aria-describedby': contentId },
    titleProps,
    contentProps: { ...contentProps, id: contentId },
    confirmProps: {
      ...autoFocus(!startsOnCancel),
      type: 'button',
      children: shown.confirmLabel ?? message('alert.ok'),
      onClick: () => finish('confirm'),
    },
    cancelProps:
      cancelLabel === undefined
        ? undefined
        : { ...autoFocus(startsOnCancel), type: 'button', children: cancelLabel, onClick: () => finish('cancel') },
  };
}
