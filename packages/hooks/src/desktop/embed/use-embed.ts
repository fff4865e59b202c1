'use client';

import type { Signal } from '@rolltop/core';
import { useRef, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useShortcut } from '../../base/shortcuts/use-shortcut.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { activateFirst, describeControls } from './inner-controls.js';
import { embedMessages } from './messages.js';
import { isSignal, useSignalValues, type ValuesOrSignals } from './use-signal-values.js';
import { type HostedWidget, hostWidget, type MountWidget } from './widget.js';

export interface EmbedOptions<Values, Events> {
  /** Builds the widget, once. To swap it for another, change the React `key`. */
  mount: MountWidget<Values, Events>;
  /** The values to pass to the widget, by name. Any of them may be a signal. @defaultValue none */
  values?: ValuesOrSignals<NoInfer<Values>>;
  /** For each event that the widget emits, a function to call or a signal to write. @defaultValue none */
  events?: NoInfer<{ [Name in keyof Events]?: ((detail: Events[Name]) => void) | Signal<Events[Name]> }>;
  /** A letter or digit that activates the widget together with Alt. @defaultValue none */
  mnemonic?: string;
  /** The ids of the elements that describe the widget. They are passed on to its controls. @defaultValue none */
  'aria-describedby'?: string;
  /** Called when the widget fails. @defaultValue the error is logged */
  onError?: (error: unknown) => void;
}

export interface EmbedResult {
  /** For an empty element, which the widget fills. */
  embedProps: ElementProps;
  /** Set once the widget has failed and been removed. `retry` mounts it again. */
  failure: { error: unknown; message: string; retryLabel: string; retry: () => void } | undefined;
}

const NO_VALUES = {};

function deliver(listener: unknown, detail: unknown): void {
  if (isSignal(listener)) listener.value = detail;
  else if (typeof listener === 'function') listener(detail);
}

/** Hosts a widget that React does not own. */
export function useEmbed<Values extends object, Events>(options: EmbedOptions<Values, Events>): EmbedResult {
  const { mnemonic, 'aria-describedby': describedBy } = options;
  // The cast assumes that a widget which is given no values needs none.
  const values = useSignalValues<Values>(options.values ?? (NO_VALUES as ValuesOrSignals<Values>));
  const [container, setContainer] = useState<HTMLElement | null>(null);
  const [failed, setFailed] = useState<{ error: unknown }>();
  const translate = useMessages(embedMessages);
  const hosted = useRef<HostedWidget<Values>>(undefined);
  const given = useRef(values);

  const emit = useStableCallback((name: keyof Events, detail: unknown) => deliver(options.events?.[name], detail));
  const fail = useStableCallback((error: unknown) => {
    setFailed({ error });
    if (options.onError) options.onError(error);
    else console.error('Rolltop: an embedded widget failed.', error);
  });
  const start = useStableCallback((element: HTMLElement) => {
    given.current = values;
    hosted.current = hostWidget(element, options.mount, { values, emit, fail });
    return hosted.current.dispose;
  });
  useLayoutEffect(() => (container && !failed ? start(container) : undefined), [container, failed, start]);

  useLayoutEffect(() => {
    if (given.current !== values) hosted.current?.attempt((widget) => widget.update?.(values));
    given.current = values;
  }, [values]);
  useLayoutEffect(
    () => (container && describedBy && !failed ? describeControls(container, describedBy) : undefined),
    [container, describedBy, failed],
  );

  const shortcutProps = useShortcut(mnemonic && `Alt+${mnemonic}`, (element) =>
    hosted.current?.attempt((widget) => (widget.activate ? widget.activate() : activateFirst(element))),
  );
  return {
    embedProps: { ...shortcutProps, ref: useMergedRef(setContainer, shortcutProps.ref) },
    failure: failed && {
      error: failed.error,
      message: translate('embed.failed'),
      retryLabel: translate('embed.retry'),
      retry: () => setFailed(undefined),
    },
  };
}
