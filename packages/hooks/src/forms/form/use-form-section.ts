'use client';

import { type ButtonHTMLAttributes, type HTMLAttributes, type RefCallback, useEffect, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { IN_ERROR, REVEAL_EVENT } from './field-elements.js';
import { formMessages } from './messages.js';

export interface FormSectionOptions {
  /** Whether it can be folded away. It opens by itself when a field inside gets an error. @defaultValue false */
  collapsible?: boolean;
  /** Whether it is open, when the app keeps that. */
  open?: boolean;
  /** Whether it is open at first. @defaultValue true */
  defaultOpen?: boolean;
  /** Called when the user or an error opens it, or the user closes it. */
  onOpenChange?: (open: boolean, details: ChangeDetails<'trigger' | 'error'>) => void;
}

export interface FormSectionResult {
  readonly open: boolean;
  /** While it is closed over an error, words that say so. */
  readonly errorText: string | undefined;
  /** For the element around it all. */
  readonly sectionProps: HTMLAttributes<HTMLElement>;
  /** For its title. */
  readonly titleProps: { readonly id: string };
  /** For a `<button>` in the heading, where it is collapsible. */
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
  const [wanted, setOpen] = useControllable(options.open, options.defaultOpen ?? true, options.onOpenChange);
  const open = wanted || !collapsible;
  const [content, setContent] = useState<HTMLElement | null>(null);
  const [hasErrors, setHasErrors] = useState(false);
  const id = useId();
  const translate = useMessages(formMessages);

  useEffect(() => {
    if (!content) return;
    let known = new Set<Element>();
    function look(): void {
      const errors = [...content!.querySelectorAll(IN_ERROR)];
      // Only for a new one, so that the user can close it over those that they have seen.
      if (errors.some((element) => !known.has(element))) setOpen(true, { reason: 'error' });
      known = new Set(errors);
      setHasErrors(errors.length > 0);
    }
    const reveal = (): void => flushSync(() => setOpen(true, { reason: 'error' }));
    const observer = new MutationObserver(look);
    observer.observe(content, { subtree: true, childList: true, attributeFilter: ['aria-invalid', 'data-severity'] });
    content.addEventListener(REVEAL_EVENT, reveal);
    look();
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
