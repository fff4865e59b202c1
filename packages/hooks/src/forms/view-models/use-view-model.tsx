'use client';

import type { ViewModel } from '@rolltop/core';
import { createContext, type ReactNode, useContext } from 'react';
import { useCancelOnUnmount, useOwnedModel, useProviderLanguage } from '../checks/use-model-lifecycle.js';

/** A view model of any fields. */
export type AnyViewModel = Pick<ViewModel, 'dirty' | 'saving' | 'reset' | 'setLocale'>;

const ViewModelContext = createContext<AnyViewModel | undefined>(undefined);

export interface ViewModelProviderProps {
  /** What `useViewModel()` returns below. */
  model: AnyViewModel;
  children?: ReactNode;
}

/** Provides a view model to the components below, so that a test or a story can supply its own. */
export function ViewModelProvider({ model, children }: ViewModelProviderProps): ReactNode {
  useProviderLanguage(model);
  return <ViewModelContext.Provider value={model}>{children}</ViewModelContext.Provider>;
}

/**
 * Returns a view model and gives it the provider's language. `source` is a view model, or a function that creates one
 * on mount, whose async rules are then aborted on unmount. With no `source`, returns the model of the nearest
 * `ViewModelProvider`. The hook causes no render: read state with `useField` or `useObserved`.
 */
export function useViewModel<Model extends AnyViewModel = ViewModel>(source?: Model | (() => Model)): Model {
  const owned = useOwnedModel(source);
  // A context cannot carry the type of the fields, so the caller names it.
  const provided = useContext(ViewModelContext) as Model | undefined;
  const model = typeof source === 'function' ? owned : (source ?? provided);
  if (!model) {
    throw new Error(
      'Rolltop: useViewModel() needs a <ViewModelProvider> above it, or a function that creates a model.',
    );
  }
  useProviderLanguage(model);
  useCancelOnUnmount(owned);
  return model;
}
