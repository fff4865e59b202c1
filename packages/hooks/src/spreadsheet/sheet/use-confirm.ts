'use client';

import { type Ref, useRef } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { AlertApi } from '../../popups/alert/use-alert.js';

/** A request for confirmation before an action that discards values. */
export interface ConfirmQuestion {
  readonly title: string;
  readonly content: string;
  readonly confirmLabel: string;
}

/** Asks for confirmation through the Alert attached to `alertRef`, or through `window.confirm` if there is none. */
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
