'use client';

import type { FieldDefinitions, SaveResult, Values, ViewModel } from '@rolltop/core';
import { describeSaveError, ownLanguageOf, reuseIfEqual } from '@rolltop/core/internal/forms';
import type { Issue, Messages } from '@rolltop/validation';
import { isError, translate } from '@rolltop/validation/internal';
import {
  type ButtonHTMLAttributes,
  type FormHTMLAttributes,
  type RefCallback,
  useCallback,
  useMemo,
  useRef,
} from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useHydrated } from '../../base/state/use-hydrated.js';
import { useProviderLanguage } from '../checks/use-model-lifecycle.js';
import { formMessages } from './messages.js';
import { useLeaveWarning } from './use-leave-warning.js';
import { useSave } from './use-save.js';

export interface FormOptions<Fields extends FieldDefinitions> {
  /** The view model to show and save. */
  model: ViewModel<Fields>;
  /**
   * Stores the valid values. To reject them, throw (a `ValidationError` marks fields) or return a failed `Response`.
   */
  onSave?: (values: Values<Fields>) => unknown;
  /**
   * Marks Save as unavailable until the form is valid. Save stays focusable and gives the reasons.
   * @defaultValue false
   */
  saveOnlyWhenValid?: boolean;
  /** Makes the browser ask before the user leaves the page with unsaved edits. @defaultValue false */
  warnOnLeave?: boolean;
}

export interface FormResult {
  /** For the `<form>`. */
  readonly formProps: FormHTMLAttributes<HTMLFormElement> & { readonly ref: RefCallback<HTMLFormElement> };
  /** For the Save button, with its text. */
  readonly saveProps: ButtonHTMLAttributes<HTMLButtonElement>;
  /** For the Reset button, with its text. */
  readonly resetProps: ButtonHTMLAttributes<HTMLButtonElement>;
  readonly saving: boolean;
  /** With `saveOnlyWhenValid`, why Save is unavailable. */
  readonly reasons: readonly string[];
  /** The issues for a summary: those of the form itself and, after a failed save, every remaining error. */
  readonly issues: readonly Issue[];
  /** Why the last save failed, if the cause was not an issue of a field. */
  readonly failure: string | undefined;
  /** "Saved" from a save until the next edit or error, for an element with `role="status"`. */
  readonly status: string;
  /** The view model's own locale and messages, for a `SettingsProvider` around the fields. */
  readonly settings: { readonly locale?: string; readonly messages?: Messages };
  /** Does what the Save button does. */
  readonly save: () => Promise<SaveResult>;
}

const NONE: readonly never[] = [];

/** Saves and resets a view model from a `<form>`, and focuses the first error. Typing causes no render. */
export function useForm<Fields extends FieldDefinitions>(options: FormOptions<Fields>): FormResult {
  const { model, onSave, saveOnlyWhenValid = false, warnOnLeave = false } = options;
  const form = useRef<HTMLFormElement>(null);
  const { lastSave, save, onInput } = useSave(form, model, onSave);
  useProviderLanguage(model);
  useLeaveWarning(warnOnLeave && (() => model.dirty));

  const read = useMemo(
    () =>
      reuseIfEqual(() => ({
        saving: model.saving,
        error: model.saveError,
        settings: ownLanguageOf(model),
        isSaved:
          lastSave?.saved === true &&
          !model.dirty &&
          !model.saving &&
          model.saveError === undefined &&
          !model.issues.some(isError),
        issues:
          lastSave?.saved === false
            ? model.issues.filter((issue) => isError(issue) || model.ownIssues.includes(issue))
            : model.ownIssues,
        blockingMessages:
          saveOnlyWhenValid && !model.valid ? model.allIssues.filter(isError).map((issue) => issue.message) : undefined,
      })),
    [model, lastSave, saveOnlyWhenValid],
  );
  const { saving, error, settings, isSaved, issues, blockingMessages } = useObserved(read);

  const providerSettings = useSettings();
  const language = {
    locale: settings.locale ?? providerSettings.locale,
    messages: { ...providerSettings.messages, ...settings.messages },
  };
  const translateForm = (key: keyof typeof formMessages.en): string => translate(formMessages, key, {}, language);

  function reasonsSaveIsUnavailable(): readonly string[] {
    if (!blockingMessages) return NONE;
    // A form that is invalid but has no errors is waiting for an async rule.
    return blockingMessages.length === 0 ? [translateForm('form.checking')] : [...new Set(blockingMessages)];
  }

  return {
    formProps: {
      ref: useCallback((element) => {
        form.current = element;
      }, []),
      // A form that somehow submits itself must not put its values in the URL.
      method: 'post',
      noValidate: true,
      onInput,
      onSubmit(event) {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        void save();
      },
      onReset(event) {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        model.reset();
      },
    },
    saveProps: {
      type: 'submit',
      // Until the page is hydrated nothing could handle a submit, and a disabled button stops Enter too.
      disabled: !useHydrated(),
      'aria-disabled': saving || blockingMessages !== undefined || undefined,
      'aria-busy': saving || undefined,
      children: translateForm('form.save'),
    },
    resetProps: { type: 'reset', children: translateForm('form.reset') },
    saving,
    reasons: reasonsSaveIsUnavailable(),
    issues,
    failure:
      error === undefined ? undefined : `${translateForm('form.failed')} ${describeSaveError(error, language)}`.trim(),
    status: isSaved ? translateForm('form.saved') : '',
    settings,
    save,
  };
}
