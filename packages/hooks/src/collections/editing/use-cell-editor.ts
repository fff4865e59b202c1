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
import { encloses, focusableIn, focusedElement, LAYER } from '../../base/focus/focusable.js';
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

/** All that an editor's control needs. Enter, Tab, Escape and leaving are seen to around it. */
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
  /** Whether the user has just asked to edit, which is the moment for a list to open. */
  readonly entered: boolean;
  /** The character that began the edit. A text input receives it by itself. */
  readonly typed: string | undefined;
  /** For the element that takes focus. */
  readonly props: {
    readonly 'aria-label': string;
    readonly 'aria-invalid': boolean | undefined;
    readonly 'aria-describedby': string | undefined;
    readonly readOnly: boolean;
    /** It is no part of a form around the collection, so it neither submits that nor is reset with it. */
    readonly form: '';
  };
}

export interface CellEditorResult<Value> {
  /** For the element around the editor and its message. */
  readonly boxProps: ElementProps & { readonly 'data-status': string };
  /** When set, draw an `<input>` with these in place of the control. Keep it unseen while it has `data-dormant`. */
  readonly inputProps: InputHTMLAttributes<HTMLInputElement> | undefined;
  /** Set for a text of several lines. A control that is an `<input>` would join them: draw a `<textarea>` with these. */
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

const served = /* @__PURE__ */ new WeakSet<object>();

function enter(box: HTMLElement, caret: 'all' | 'end'): void {
  // Of the focusable elements, only those that hold text have these members.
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
  const attach = useCallback((element: HTMLElement | null) => void (box.current = element), []);
  const { draft, savedText, change, submit, drop, leave, current } = useCellDraft(edit, converter);

  const entry = draft?.entry;
  useLayoutEffect(() => {
    if (!entry || !box.current || served.has(entry)) return;
    served.add(entry);
    enter(box.current, entry.caret);
  }, [entry]);

  function end(ending: EditEnding): boolean {
    if (ending === 'escape') drop();
    return (ending !== 'escape' && !submit()) || leave(ending);
  }

  const open = draft?.status === 'open';
  const commit = useStableCallback(() => void end('pick'));
  useLayoutEffect(() => {
    const element = open ? box.current : null;
    element?.addEventListener(COMMIT_REQUEST, commit);
    return () => element?.removeEventListener(COMMIT_REQUEST, commit);
  }, [open, commit]);

  // A save fails after the user has moved on, so its message counts as news until focus moves again.
  const failure = draft?.status === 'failed' ? draft : undefined;
  const [noticed, setNoticed] = useState<object>();
  useLayoutEffect(() => {
    const page = failure && box.current?.ownerDocument;
    const notice = (): void => setNoticed(failure);
    page?.addEventListener('focusin', notice);
    return () => page?.removeEventListener('focusin', notice);
  }, [failure]);

  const dormant = !draft && !alwaysOpen;
  const [refusedPaste, setRefusedPaste] = useState(false);
  function onPasteCapture(event: ClipboardEvent): void {
    // A paste's target is an element. One on a cell that is not being edited is its collection's.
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
    if (dormant || !ending || isComposing(event) || encloses(event.currentTarget, popup)) return;
    if (!event.defaultPrevented && end(ending)) event.preventDefault();
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void {
    setRefusedPaste(false);
    // Switching to another window leaves the focused element as it is, and is not leaving the cell.
    if (encloses(currentTarget, relatedTarget ?? focusedElement(currentTarget))) return;
    if (current()?.status === 'open') submit();
  }

  const text = draft?.text ?? savedText;
  const read = !draft ? edit : (draft.picked ?? converter.parse(text, settings));
  const setValue = (value: Value): void => change({ text: converter.format(value, settings), picked: { value } });
  const problem = draft?.status === 'refused' || draft?.status === 'failed';
  const remark = open ? draft.remark : undefined;
  const error = refusedPaste ? translate('editing.block') : problem && (draft.message || translate('editing.failed'));
  const said = error ? { message: error, severity: 'error' as const } : remark;
  const props = {
    form: '' as const,
    'aria-label': label,
    'aria-invalid': problem || undefined,
    'aria-describedby': said && messageId,
    readOnly: false,
  };
  const bare: InputHTMLAttributes<HTMLInputElement> = {
    ...props,
    value: text,
    autoComplete: 'off',
    spellCheck: false,
    onChange: ({ currentTarget }) => change({ text: currentTarget.value, plain: true }),
  };
  const selectAll = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => currentTarget.select();
  const waiting = {
    'data-dormant': '',
    tabIndex: -1,
    onFocus: selectAll,
    onKeyDown: selectAll,
    onCompositionStart: selectAll,
  };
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
      ...(failure && failure !== noticed && { 'data-just-failed': '' }),
      // A group adds nothing to the name of its cell, which the waiting input would otherwise double.
      role: dormant ? 'group' : undefined,
      'aria-busy': draft?.status === 'pending' || undefined,
      onKeyDown,
      onBlur,
      onPasteCapture,
    },
    inputProps: dormant ? { ...bare, ...waiting } : draft?.plain ? bare : undefined,
    textAreaProps:
      !dormant && (hasLines(savedText) || hasLines(text))
        ? { ...props, ...textAreaProps(text, savedText, (next) => change({ text: next })) }
        : undefined,
    control: {
      text,
      // The converter is the editor's own, and so is every value that is picked or saved through it.
      value: ('value' in read ? (read.value ?? null) : null) as Value | null,
      setText: (next) => change({ text: next }),
      setValue,
      pick(value) {
        setValue(value);
        end('pick');
      },
      commit: () => void end('pick'),
      cancel: () => void end('escape'),
      entered: entry !== undefined && draft?.status === 'open',
      typed: entry?.typed,
      props,
    },
    message: said && {
      text: said.message,
      severity: said.severity,
      props: { id: messageId, role: 'alert', dir: 'auto' },
      retryProps: draft?.status === 'failed' ? retryProps : undefined,
    },
  };
}
