'use client';

import type { Check, CheckGroup } from '@rolltop/core';
import { computedByContent } from '@rolltop/core/internal/forms';
import { useId, useMemo } from 'react';
import { type IssuesProps, issuesProps, type IssueMarkProps, markProps } from '../../base/props/mark-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useCancelOnUnmount, useOwnedModel, useProviderLanguage } from './use-model-lifecycle.js';

/** The state of a check or a group of checks in one render. */
type CheckSnapshot = Pick<Check, 'issues' | 'severity' | 'hasErrors' | 'hasWarnings' | 'pending' | 'summary'>;

export interface CheckStateOptions {
  /** A group that the check belongs to while the component is mounted. */
  readonly group?: CheckGroup;
}

export interface CheckState<Source = Check> extends CheckSnapshot, Pick<Check, 'validate' | 'clear'> {
  /** The check or group itself. */
  readonly check: Source;
  /** Props for each element that the check is about. The element need not be an input. */
  readonly markProps: IssueMarkProps;
  /** For the element that lists the issues. */
  readonly issuesProps: IssuesProps;
}

function createSnapshotReader(check: Check | CheckGroup): () => CheckSnapshot {
  const snapshot = computedByContent(() => {
    const { issues, severity, hasErrors, hasWarnings, pending, summary } = check;
    return { issues, severity, hasErrors, hasWarnings, pending, summary };
  });
  return () => snapshot.value;
}

/** Subscribes to a check or a group. Given a function, creates the check on mount and aborts its tests on unmount. */
export function useCheck<Source extends Check | CheckGroup>(
  source: Source | (() => Source),
  { group }: CheckStateOptions = {},
): CheckState<Source> {
  const owned = useOwnedModel(source);
  const check = typeof source === 'function' ? owned : source;
  if (!check) {
    throw new TypeError('Rolltop: useCheck needs a check, or from its first render a function that makes one.');
  }
  const state = useObserved(useMemo(() => createSnapshotReader(check), [check]));
  const id = useId();
  useProviderLanguage(check);
  useLayoutEffect(() => group?.add(check), [group, check]);
  // This hook comes last, so that its cleanup runs after the subscriptions end. An observer would restart the tests.
  useCancelOnUnmount(owned);

  return useMemo(
    () => ({
      ...state,
      check,
      validate: check.validate,
      clear: check.clear,
      markProps: markProps(state.severity, id),
      issuesProps: issuesProps(state.severity, id),
    }),
    [check, state, id],
  );
}
