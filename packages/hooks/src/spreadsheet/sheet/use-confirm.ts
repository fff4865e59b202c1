'use client';

import { type Ref, useRef } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { AlertApi } from '../../popups/alert/use-alert.js';

/** A question about something that destroys values. */
export interface ConfirmQuestion {
  readonly title: string;
  readonly content: string;
  readonly confirmLabel: string;
}

/** Asks through the skin's alert, or through the browser's own box where the skin draws none. */
export function useConfirm(getGrid: () => HTMLElement | null): {
  alertRef: Ref<AlertApi>;
  confirm: (question: ConfirmQuestion) => Promise<boolean>;
} {
  const alertRef = useRef<AlertApi>(null);
  const confirm = useStableCallback(async (question: ConfirmQuestion) => {
    if (alertRef.current) return alertRef.current.show({ ...question, kind: 'confirm', danger: true });
    return getGrid()?.ownerDocument.defaultView?.confirm(`${question.title}\n${question.content}`) ?? false;
  });
  return { alertRef, confirm };
}
