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

/** How the user closed an alert. */
export type AlertCloseReason = 'confirm' | 'cancel' | 'escape';

/** What an alert says. */
export interface AlertContent {
  /**
   * Sets the icon and the default title. `confirm` also adds a Cancel button.
   * @defaultValue the worst issue's severity, or 'info'
   */
  kind?: Severity | 'confirm';
  /** The heading. @defaultValue the name of its kind */
  title?: ReactNode;
  /** The content below the heading. @defaultValue none */
  content?: ReactNode;
  /** Issues to list, grouped by severity. @defaultValue none */
  issues?: readonly { readonly severity: Severity; readonly message: string }[];
  /** The text of the confirm button. @defaultValue 'OK' */
  confirmLabel?: ReactNode;
  /** The text of the cancel button. Setting this adds the button to any kind of alert. @defaultValue 'Cancel' */
  cancelLabel?: ReactNode;
  /** Whether confirming destroys something. Focus then starts on Cancel. @defaultValue false */
  danger?: boolean;
}

export interface AlertApi {
  /** Queues an alert, with `content` overriding the props. Resolves to whether the user confirmed. */
  show: (content?: AlertContent) => Promise<boolean>;
}

export interface AlertOptions extends AlertContent, OpenOptions<AlertCloseReason> {
  /** Called with whether the user confirmed. Escape counts as cancelling. @defaultValue none */
  onAnswer?: (confirmed: boolean) => void;
  /** Receives `show`, which can be awaited. @defaultValue none */
  apiRef?: Ref<AlertApi>;
}

export interface AlertResult extends AlertApi, Pick<DialogResult, 'open' | 'dialogProps' | 'titleProps'> {
  /** The React key for the `<dialog>`. It changes for each alert, so that each is announced. */
  key: number;
  kind: Severity | 'confirm';
  title: ReactNode;
  content: ReactNode;
  danger: boolean;
  /** The issues by severity, worst first, each under a heading such as "2 errors". */
  groups: readonly { severity: Severity; heading: string; messages: readonly string[] }[];
  /** For the element around the content and the issues. */
  contentProps: DialogResult['contentProps'];
  /** For the confirm button. Includes its text. */
  confirmProps: ButtonHTMLAttributes<HTMLElement>;
  /** For the cancel button, if the alert has one. */
  cancelProps: ButtonHTMLAttributes<HTMLElement> | undefined;
}

const TITLE_KEYS = {
  info: 'alert.info',
  warning: 'alert.warning',
  error: 'alert.error',
  confirm: 'alert.confirm',
} as const;
const COUNT_KEYS = { info: 'alert.infoCount', warning: 'alert.warningCount', error: 'alert.errorCount' } as const;

const autoFocus = (wanted: boolean): object => (wanted ? { 'data-autofocus': '' } : {});

/** A modal message or question, opened by its `open` prop or awaited through `show`. */
export function useAlert(options: AlertOptions = {}): AlertResult {
  const [openProp, setOpenProp] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const { current: asked, ask, answer } = useQuestionQueue<AlertContent | undefined>();
  useImperativeHandle(options.apiRef, () => ({ show: ask }), [ask]);
  const translate = useMessages(alertMessages);
  const contentId = useId();

  function finish(reason: AlertCloseReason): void {
    options.onAnswer?.(reason === 'confirm');
    if (asked) answer(reason === 'confirm');
    else setOpenProp(false, { reason });
  }

  const { open, dialogProps, titleProps, contentProps } = useDialog({
    open: openProp || asked !== undefined,
    onOpenChange: () => finish('escape'),
  });

  const shown = { ...options, ...asked?.question };
  const { issues = [], danger = false } = shown;
  const groups = SEVERITIES.flatMap((severity) => {
    const messages = issues.filter((issue) => issue.severity === severity).map((issue) => issue.message);
    const count = messages.length;
    return count ? [{ severity, messages, heading: translate(COUNT_KEYS[severity], { count }) }] : [];
  });
  const kind = shown.kind ?? groups[0]?.severity ?? 'info';
  const cancelLabel = shown.cancelLabel ?? (kind === 'confirm' ? translate('alert.cancel') : undefined);
  const startsOnCancel = danger && cancelLabel !== undefined;

  return {
    show: ask,
    open,
    key: asked?.key ?? 0,
    kind,
    title: shown.title ?? translate(TITLE_KEYS[kind]),
    content: shown.content,
    danger,
    groups,
    dialogProps: { ...dialogProps, role: 'alertdialog', 'aria-describedby': contentId },
    titleProps,
    contentProps: { ...contentProps, id: contentId },
    confirmProps: {
      ...autoFocus(!startsOnCancel),
      type: 'button',
      children: shown.confirmLabel ?? translate('alert.ok'),
      onClick: () => finish('confirm'),
    },
    cancelProps:
      cancelLabel === undefined
        ? undefined
        : { ...autoFocus(startsOnCancel), type: 'button', children: cancelLabel, onClick: () => finish('cancel') },
  };
}
