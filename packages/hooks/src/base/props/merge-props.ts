type MergeableHandler = (event?: { defaultPrevented?: boolean }, ...rest: unknown[]) => void;

function chainHandlers(app: MergeableHandler, own: MergeableHandler): MergeableHandler {
  return (event, ...rest) => {
    app(event, ...rest);
    if (!event?.defaultPrevented) own(event, ...rest);
  };
}

/**
 * Merges a hook's props with the app's. Class names, styles and `aria-describedby` are combined; for other values, the
 * app's win. The app's handler runs first, and can skip the hook's handler by calling `preventDefault`.
 */
export function mergeProps<Own extends object, App extends object>(own: Own, app: App): Own & App {
  const merged: Record<string, unknown> = { ...(own as object) };
  for (const [name, value] of Object.entries(app)) {
    const current = merged[name];
    if (value === undefined) continue;
    if (current === undefined) merged[name] = value;
    else if (name === 'className') merged[name] = `${String(current)} ${value}`;
    else if (name === 'aria-describedby') {
      merged[name] = [...new Set(`${value} ${String(current)}`.split(' '))].join(' ');
    } else if (name === 'style') merged[name] = { ...current, ...value };
    // Props named on… are event handlers by React's convention, which the types cannot follow by name.
    else if (/^on[A-Z]/.test(name)) merged[name] = value ? chainHandlers(value, current as MergeableHandler) : current;
    else merged[name] = value;
  }
  return merged as Own & App;
}
