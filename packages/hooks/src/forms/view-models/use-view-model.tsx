'use client';

import type { ViewModel } from '@rolltop/core';
import { createContext, type ReactNode, useContext } from 'react';
import { useCancelOnUnmount, useOwned, useProviderLanguage } from '../checks/use-hosted.js';

/** A view model of any fields. */
type AnyViewModel = Pick<ViewModel, 'dirty' | 'saving' | 'reset' | 'setLocale'>;

const ViewModelContext = createContext<AnyViewModel | undefined>(undefined);

export interface ViewModelProviderProps {
  /** What `useViewModel()` returns below. */
  model: AnyViewModel;
  children?: ReactNode;
}

/** Hands a view model to the components below it, so that a test or a story can give them its own. */
export function ViewModelProvider({ model, children }: ViewModelProviderProps): ReactNode {
  useProviderLanguage(model);
  return <ViewModelContext.Provider value={model}>{children}</ViewModelContext.Provider>;
}

/**
 * Returns a view model in the provider's language: the one given, the one that a function makes on mount and whose
 * async rules end on unmount, or else the nearest `ViewModelProvider`'s. It causes no render; read state with
 * `useField` or `useObserved`.
 */
export function useViewModel<Model extends AnyViewModel = ViewModel>(source?: Model | (() => Model)): Model {
  const owned = useOwned(source);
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
