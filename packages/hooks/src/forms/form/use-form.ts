'use client';

import type { FieldDefinitions, SaveResult, Values, ViewModel } from '@rolltop/core';
import { describeSaveError, ownWordingOf, reusingEqual } from '@rolltop/core/internal/forms';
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
import { useProviderLanguage } from '../checks/use-hosted.js';
import { formMessages } from './messages.js';
import { useLeaveWarning } from './use-leave-warning.js';
import { useSave } from './use-save.js';

export interface FormOptions<Fields extends FieldDefinitions> {
  /** The view model to show and save. */
  model: ViewModel<Fields>;
  /** Stores the valid values. It refuses by throwing, with a `ValidationError` for fields, or with a failed `Response`. */
  onSave?: (values: Values<Fields>) => unknown;
  /** Marks Save as unavailable until the form is valid. It stays focusable, and gives the reasons. @defaultValue false */
  saveOnlyWhenValid?: boolean;
  /** Has the browser ask before the page is left with unsaved edits. @defaultValue false */
  warnOnLeave?: boolean;
}

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement>;

export interface FormResult {
  /** For the `<form>`. */
  readonly formProps: FormHTMLAttributes<HTMLFormElement> & { readonly ref: RefCallback<HTMLFormElement> };
  /** For the Save button, with its text. */
  readonly saveProps: ButtonProps;
  /** For the Reset button, with its text. */
  readonly resetProps: ButtonProps;
  readonly saving: boolean;
  /** With `saveOnlyWhenValid`, why Save is unavailable. */
  readonly reasons: readonly string[];
  /** What a summary should list: the form's own issues, and after a refused save every error that is left. */
  readonly issues: readonly Issue[];
  /** Why the last save failed, where no field is to blame. */
  readonly failure: string | undefined;
  /** "Saved" from a save until the next edit or error, for an element with `role="status"`. */
  readonly status: string;
  /** What the view model has set of its own language, for a `SettingsProvider` around the fields. */
  readonly settings: { readonly locale?: string; readonly messages?: Messages };
  /** Does what the Save button does. */
  readonly save: () => Promise<SaveResult>;
}

const NONE: readonly never[] = [];

/** Saves and resets a view model from a `<form>`, and moves focus to the first error. Typing does not render it. */
export function useForm<Fields extends FieldDefinitions>(options: FormOptions<Fields>): FormResult {
  const { model, onSave, saveOnlyWhenValid = false, warnOnLeave = false } = options;
  const form = useRef<HTMLFormElement>(null);
  const { outcome, save, onInput } = useSave(form, model, onSave);
  useProviderLanguage(model);
  useLeaveWarning(warnOnLeave && (() => model.dirty));

  const read = useMemo(
    () =>
      reusingEqual(() => ({
        saving: model.saving,
        error: model.saveError,
        settings: ownWordingOf(model),
        isSaved:
          outcome?.saved === true &&
          !model.dirty &&
          !model.saving &&
          model.saveError === undefined &&
          !model.issues.some(isError),
        issues:
          outcome?.saved === false
            ? model.issues.filter((issue) => isError(issue) || model.ownIssues.includes(issue))
            : model.ownIssues,
        blockers:
          saveOnlyWhenValid && !model.valid ? model.allIssues.filter(isError).map((issue) => issue.message) : undefined,
      })),
    [model, outcome, saveOnlyWhenValid],
  );
  const { saving, error, settings, isSaved, issues, blockers } = useObserved(read);

  const ambient = useSettings();
  const wording = {
    locale: settings.locale ?? ambient.locale,
    messages: { ...ambient.messages, ...settings.messages },
  };
  const translateForm = (key: keyof typeof formMessages.en): string => translate(formMessages, key, {}, wording);
  return {
    formProps: {
      ref: useCallback((element) => void (form.current = element), []),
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
      'aria-disabled': saving || blockers !== undefined || undefined,
      'aria-busy': saving || undefined,
      children: translateForm('form.save'),
    },
    resetProps: { type: 'reset', children: translateForm('form.reset') },
    saving,
    reasons: blockers?.length === 0 ? [translateForm('form.checking')] : blockers ? [...new Set(blockers)] : NONE,
    issues,
    failure:
      error === undefined ? undefined : `${translateForm('form.failed')} ${describeSaveError(error, wording)}`.trim(),
    status: isSaved ? translateForm('form.saved') : '',
    settings,
    save,
  };
}
