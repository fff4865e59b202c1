'use client';

import type { Converter } from '@rolltop/core';
import type { Severity } from '@rolltop/validation';
import {
  type ButtonHTMLAttributes,
  type ClipboardEvent,
  type FocusEvent,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type TextareaHTMLAttributes,
  useCallback,
  useId,
  useRef,
  useState,
} from 'react';
import { COMMIT_REQUEST } from '../../base/focus/commit-request.js';
import { containsDeep, focusableIn, focusedElement, LAYER } from '../../base/focus/focusable.js';
import { isComposing } from '../../base/keyboard/keys.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { isBlockPaste } from './block-paste.js';
import type { CellEdit, EditEnding } from './cell-editor.js';
import { editingMessages } from './messages.js';
import { hasLines, textAreaProps } from './text-lines.js';
import { useCellDraft } from './use-cell-draft.js';

/** What an editor's control needs. `useCellEditor` handles Enter, Tab, Escape and blur. */
export interface EditorControl<Value> {
  /** The draft as text. */
  readonly text: string;
  /** The draft as a value, or `null` while its text cannot be read. */
  readonly value: Value | null;
  readonly setText: (text: string) => void;
  readonly setValue: (value: Value) => void;
  /** Sets the value and ends the edit, as a choice from a list does. */
  readonly pick: (value: Value) => void;
  /** Ends the edit with the draft as it stands. */
  readonly commit: () => void;
  /** Drops the draft and ends the edit. */
  readonly cancel: () => void;
  /** Whether the user has just started the edit. A control with a list should open it then. */
  readonly entered: boolean;
  /** The character that started the edit. A text input receives it from the browser and needs no handling. */
  readonly typed: string | undefined;
  /** For the element that takes focus. */
  readonly props: {
    readonly 'aria-label': string;
    readonly 'aria-invalid': boolean | undefined;
    readonly 'aria-describedby': string | undefined;
    readonly readOnly: boolean;
    /**
     * Detaches the control from any form around the collection, so that it neither submits that form nor is reset with
     * it.
     */
    readonly form: '';
  };
}

export interface CellEditorResult<Value> {
  /** For the element around the editor and its message. */
  readonly boxProps: ElementProps & { readonly 'data-status': string };
  /**
   * When set, render an `<input>` with these props instead of the control. Keep it invisible while it has
   * `data-dormant`.
   */
  readonly inputProps: InputHTMLAttributes<HTMLInputElement> | undefined;
  /** Set for a multi-line text. Render a `<textarea>` with these props, because an `<input>` would join the lines. */
  readonly textAreaProps: TextareaHTMLAttributes<HTMLTextAreaElement> | undefined;
  readonly control: EditorControl<Value>;
  /** A warning about the draft, or why it is not saved, with a `<button>` to try again where that may help. */
  readonly message:
    | {
        readonly text: string;
        readonly severity: Severity;
        readonly props: HTMLAttributes<HTMLElement>;
        readonly retryProps: ButtonHTMLAttributes<HTMLElement> | undefined;
      }
    | undefined;
}

/** The focus requests (`CellDraft.entry`) that have been carried out. */
const handledEntries = /* @__PURE__ */ new WeakSet<object>();

function focusControl(box: HTMLElement, caret: 'all' | 'end'): void {
  // The type is partial because only text controls have the selection members.
  const control = focusableIn(box)[0] as Partial<HTMLInputElement> | undefined;
  control?.focus?.({ preventScroll: true });
  if (typeof control?.selectionStart !== 'number') return;
  const { length } = control.value!;
  control.setSelectionRange!(caret === 'all' ? 0 : length, length);
}

function endingOf({ key, shiftKey }: KeyboardEvent): EditEnding | undefined {
  if (key === 'Enter') return shiftKey ? 'shift-enter' : 'enter';
  if (key === 'Tab') return shiftKey ? 'shift-tab' : 'tab';
  return key === 'Escape' ? 'escape' : undefined;
}

/** One cell's editor: its draft, keys, focus and message, around any control. */
export function useCellEditor<Value>(edit: CellEdit, converter: Converter<Value>): CellEditorResult<Value> {
  const { alwaysOpen, label } = edit;
  const settings = useSettings();
  const translate = useMessages(editingMessages);
  const messageId = useId();
  const box = useRef<HTMLElement | null>(null);
  const attach = useCallback((element: HTMLElement | null) => {
    box.current = element;
  }, []);
  const { draft, savedText, change, submit, drop, leave, current } = useCellDraft(edit, converter);

  const entry = draft?.entry;
  useLayoutEffect(() => {
    if (!entry || !box.current || handledEntries.has(entry)) return;
    handledEntries.add(entry);
    focusControl(box.current, entry.caret);
  }, [entry]);

  /** Returns whether the key was handled. A rejected draft keeps the editor open. */
  function end(ending: EditEnding): boolean {
    if (ending === 'escape') drop();
    else if (!submit()) return true;
    return leave(ending);
  }

  const open = draft?.status === 'open';
  const commit = useStableCallback(() => {
    end('pick');
  });
  useLayoutEffect(() => {
    const element = open ? box.current : null;
    element?.addEventListener(COMMIT_REQUEST, commit);
    return () => element?.removeEventListener(COMMIT_REQUEST, commit);
  }, [open, commit]);

  // A save fails after the user has left the cell, so the failure is marked as recent until focus moves again.
  const failure = draft?.status === 'failed' ? draft : undefined;
  const [seenFailure, setSeenFailure] = useState<object>();
  useLayoutEffect(() => {
    const page = failure && box.current?.ownerDocument;
    const markSeen = (): void => setSeenFailure(failure);
    page?.addEventListener('focusin', markSeen);
    return () => page?.removeEventListener('focusin', markSeen);
  }, [failure]);

  const dormant = !draft && !alwaysOpen;
  const [refusedPaste, setRefusedPaste] = useState(false);
  function onPasteCapture(event: ClipboardEvent): void {
    // A paste's target is an element. The collection handles a paste on a cell that is not being edited.
    const refused = !dormant && (event.target as Element).matches('input') && isBlockPaste(event);
    setRefusedPaste(refused);
    if (!refused) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onKeyDown(event: KeyboardEvent): void {
    setRefusedPaste(false);
    const ending = endingOf(event);
    // A key event's target is an element.
    const popup = (event.target as Element).closest(LAYER);
    if (dormant || !ending || isComposing(event) || containsDeep(event.currentTarget, popup)) return;
    if (!event.defaultPrevented && end(ending)) event.preventDefault();
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void {
    setRefusedPaste(false);
    // Switching to another window also fires blur, but the editor stays the focused element, so the edit continues.
    if (containsDeep(currentTarget, relatedTarget ?? focusedElement(currentTarget))) return;
    if (current()?.status === 'open') submit();
  }

  const text = draft?.text ?? savedText;
  const read = !draft ? edit : (draft.picked ?? converter.parse(text, settings));
  const setValue = (value: Value): void => change({ text: converter.format(value, settings), picked: { value } });
  const hasError = draft?.status === 'refused' || draft?.status === 'failed';
  const remark = open ? draft.remark : undefined;
  const error = refusedPaste ? translate('editing.block') : hasError && (draft.message || translate('editing.failed'));
  const shownMessage = error ? { message: error, severity: 'error' as const } : remark;
  const props = {
    form: '' as const,
    'aria-label': label,
    'aria-invalid': hasError || undefined,
    'aria-describedby': shownMessage && messageId,
    readOnly: false,
  };
  const plainInputProps: InputHTMLAttributes<HTMLInputElement> = {
    ...props,
    value: text,
    autoComplete: 'off',
    spellCheck: false,
    onChange: ({ currentTarget }) => change({ text: currentTarget.value, plain: true }),
  };
  const selectAll = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => currentTarget.select();
  const dormantProps = {
    'data-dormant': '',
    tabIndex: -1,
    onFocus: selectAll,
    onKeyDown: selectAll,
    onCompositionStart: selectAll,
  };
  let inputProps: CellEditorResult<Value>['inputProps'];
  if (dormant) inputProps = { ...plainInputProps, ...dormantProps };
  else if (draft?.plain) inputProps = plainInputProps;
  const retryProps = {
    type: 'button',
    tabIndex: -1,
    children: translate('editing.retry'),
    onClick: () => end('pick'),
  } as const;

  return {
    boxProps: {
      ref: attach,
      'data-status': dormant ? 'dormant' : (draft?.status ?? 'saved'),
      ...(failure && failure !== seenFailure && { 'data-just-failed': '' }),
      // A group adds nothing to its cell's accessible name, which the dormant input would otherwise repeat.
      role: dormant ? 'group' : undefined,
      'aria-busy': draft?.status === 'pending' || undefined,
      onKeyDown,
      onBlur,
      onPasteCapture,
    },
    inputProps,
    textAreaProps:
      !dormant && (hasLines(savedText) || hasLines(text))
        ? { ...props, ...textAreaProps(text, savedText, (next) => change({ text: next })) }
        : undefined,
    control: {
      text,
      // The cast is safe, because the value comes from this editor's own converter or control.
      value: ('value' in read ? (read.value ?? null) : null) as Value | null,
      setText: (next) => change({ text: next }),
      setValue,
      pick(value) {
        setValue(value);
        end('pick');
      },
      commit() {
        end('pick');
      },
      cancel() {
        end('escape');
      },
      entered: entry !== undefined && draft?.status === 'open',
      typed: entry?.typed,
      props,
    },
    message: shownMessage && {
      text: shownMessage.message,
      severity: shownMessage.severity,
      props: { id: messageId, role: 'alert', dir: 'auto' },
      retryProps: draft?.status === 'failed' ? retryProps : undefined,
    },
  };
}
