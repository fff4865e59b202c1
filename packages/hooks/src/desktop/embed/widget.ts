/** What `mount` receives to connect a widget to the app. */
export interface EmbedWidgetContext<Values, Events> {
  /** The values at the start. */
  readonly values: Values;
  /** Sends an event to the app. */
  readonly emit: <Name extends keyof Events>(name: Name, detail: Events[Name]) => void;
  /** Reports an error from the widget's own timers, promises or listeners. It disposes the widget, as a throw does. */
  readonly fail: (error: unknown) => void;
  /** Aborted on disposal. Pass it to `addEventListener` and `fetch`. */
  readonly signal: AbortSignal;
}

/** Something on the page that React does not own. */
export interface EmbedWidget<Values> {
  /** Called when any value has changed. */
  update?: (values: Values) => void;
  /** Called with the element's size in pixels, at the start and whenever that changes. */
  resize?: (size: { width: number; height: number }) => void;
  /** Called for the mnemonic. @defaultValue its first control takes focus, and is pressed if it is a button */
  activate?: () => void;
  dispose?: () => void;
}

/** Builds a widget inside `element`, which the widget may change freely. */
export type MountWidget<Values, Events = Record<string, unknown>> = (
  element: HTMLElement,
  context: EmbedWidgetContext<Values, Events>,
) => EmbedWidget<Values>;

export interface HostedWidget<Values> {
  readonly element: HTMLElement;
  /** Calls into the widget, unless it is disposed. An error disposes the widget and is reported. */
  attempt(action: (widget: EmbedWidget<Values>) => void): void;
  dispose(): void;
}

/** Mounts a widget in a new child of `container`, so that removing that child also removes all the widget's changes. */
export function hostWidget<Values, Events>(
  container: HTMLElement,
  mount: MountWidget<Values, Events>,
  { values, emit, fail: onError }: Omit<EmbedWidgetContext<Values, Events>, 'signal'>,
): HostedWidget<Values> {
  const element = container.appendChild(container.ownerDocument.createElement('div'));
  element.style.height = '100%';
  const lifetime = new AbortController();
  const { signal } = lifetime;
  let widget: EmbedWidget<Values> = {};
  let frame = 0;
  // The size is reported in the next frame. A widget that resized itself inside the observer would cause a loop error.
  const resizeObserver = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(reportSize);
  });
  let reported = '';

  function reportSize(): void {
    const { clientWidth: width, clientHeight: height } = element;
    const size = `${width} ${height}`;
    if (size === reported) return;
    reported = size;
    attempt((mounted) => mounted.resize?.({ width, height }));
  }

  function release(): void {
    try {
      widget.dispose?.();
    } catch (error) {
      onError(error);
    }
  }

  function dispose(): void {
    if (signal.aborted) return;
    lifetime.abort();
    resizeObserver.disconnect();
    cancelAnimationFrame(frame);
    release();
    element.remove();
  }

  function fail(error: unknown): void {
    if (signal.aborted) return;
    dispose();
    onError(error);
  }

  function attempt(action: (widget: EmbedWidget<Values>) => void): void {
    try {
      if (!signal.aborted) action(widget);
    } catch (error) {
      fail(error);
    }
  }

  const emitWhileMounted: typeof emit = (name, detail) => {
    if (!signal.aborted) emit(name, detail);
  };

  attempt(() => {
    // A `mount` written in plain JavaScript may return nothing.
    widget = mount(element, { values, signal, fail, emit: emitWhileMounted }) ?? {};
    // The widget called `fail` during `mount`, before its `dispose` was available, so it is disposed now.
    if (signal.aborted) return release();
    if (!widget.resize) return;
    resizeObserver.observe(element);
    reportSize();
  });
  return { element, attempt, dispose };
}
