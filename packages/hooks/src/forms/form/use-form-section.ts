'use client';

import { type ButtonHTMLAttributes, type HTMLAttributes, type RefCallback, useEffect, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { ERROR_SELECTOR, REVEAL_EVENT } from './field-elements.js';
import { formMessages } from './messages.js';

export interface FormSectionOptions {
  /** Whether the section can be collapsed. It opens when a field inside gets an error. @defaultValue false */
  collapsible?: boolean;
  /** Whether the section is open (controlled). */
  open?: boolean;
  /** Whether the section is open at first. @defaultValue true */
  defaultOpen?: boolean;
  /** Called when the user opens or closes the section, or an error opens it. */
  onOpenChange?: (open: boolean, details: ChangeDetails<'trigger' | 'error'>) => void;
}

export interface FormSectionResult {
  readonly open: boolean;
  /** Text that says the section has errors. Set only while it is closed. */
  readonly errorText: string | undefined;
  /** For the element around the whole section. */
  readonly sectionProps: HTMLAttributes<HTMLElement>;
  /** For the section's title. */
  readonly titleProps: { readonly id: string };
  /** For a `<button>` in the heading. Undefined unless the section is collapsible. */
  readonly toggleProps: ButtonHTMLAttributes<HTMLButtonElement> | undefined;
  /** For the element that holds the fields. Keep it mounted while closed. */
  readonly contentProps: {
    readonly id: string;
    readonly hidden: boolean;
    readonly ref: RefCallback<HTMLElement> | undefined;
  };
}

/** A titled group of fields. It finds errors in its markup, so it works with any inputs that set `aria-invalid`. */
export function useFormSection(options: FormSectionOptions = {}): FormSectionResult {
  const { collapsible = false } = options;
  const [requestedOpen, setOpen] = useControllable(options.open, options.defaultOpen ?? true, options.onOpenChange);
  const open = requestedOpen || !collapsible;
  const [content, setContent] = useState<HTMLElement | null>(null);
  const [hasErrors, setHasErrors] = useState(false);
  const id = useId();
  const translate = useMessages(formMessages);

  useEffect(() => {
    if (!content) return;
    let knownErrors = new Set<Element>();
    function checkForErrors(): void {
      const errors = [...content!.querySelectorAll(ERROR_SELECTOR)];
      // Only a new error opens the section, so that the user can close it on errors they have already seen.
      if (errors.some((element) => !knownErrors.has(element))) setOpen(true, { reason: 'error' });
      knownErrors = new Set(errors);
      setHasErrors(errors.length > 0);
    }
    const reveal = (): void => flushSync(() => setOpen(true, { reason: 'error' }));
    const observer = new MutationObserver(checkForErrors);
    observer.observe(content, { subtree: true, childList: true, attributeFilter: ['aria-invalid', 'data-severity'] });
    content.addEventListener(REVEAL_EVENT, reveal);
    checkForErrors();
    return () => {
      observer.disconnect();
      content.removeEventListener(REVEAL_EVENT, reveal);
    };
  }, [content, setOpen]);

  return {
    open,
    errorText: hasErrors && !open ? translate('form.hasErrors') : undefined,
    sectionProps: { role: 'group', 'aria-labelledby': `${id}title` },
    titleProps: { id: `${id}title` },
    toggleProps: collapsible
      ? {
          type: 'button',
          'aria-expanded': open,
          'aria-controls': id,
          onClick: () => setOpen(!open, { reason: 'trigger' }),
        }
      : undefined,
    contentProps: { id, hidden: !open, ref: collapsible ? setContent : undefined },
  };
}
