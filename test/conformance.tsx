import { createRef, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frames, render } from './browser.js';

/** Tracks the listeners on the window and document, and the resize observers, that are still attached. */
function trackAttachments() {
  const listeners = [window, document].map((target) => ({
    added: vi.spyOn(target, 'addEventListener'),
    removed: vi.spyOn(target, 'removeEventListener'),
  }));
  const observing = new Set();
  const { observe, disconnect } = ResizeObserver.prototype;
  vi.spyOn(ResizeObserver.prototype, 'observe').mockImplementation(function (...parts) {
    observing.add(this);
    observe.apply(this, parts);
  });
  vi.spyOn(ResizeObserver.prototype, 'disconnect').mockImplementation(function () {
    observing.delete(this);
    disconnect.call(this);
  });
  onTestFinished(() => vi.restoreAllMocks());
  return () => [
    ...observing,
    ...listeners.flatMap(({ added, removed }) =>
      added.mock.calls.filter(
        ([type, listener, options]) =>
          !options?.signal?.aborted && !removed.mock.calls.some((call) => call[0] === type && call[1] === listener),
      ),
    ),
  ];
}

/**
 * The promises that every component keeps. `element(props)` draws it with extra props. Each of `states` is one
 * `x` / `defaultX` / `onXChange` trio: `{ name, values: [first, second], change, read }`, where `change()` acts as a
 * user to get from the first value to the second, and `read()` gives the value on screen.
 */
export function conformance(name, element, states = []) {
  describe(`${name} conforms`, () => {
    test('passes className, style, ref, aria-* and data-* to its root', () => {
      const ref = createRef();
      render(element({ ref, className: 'own', style: { order: 3 }, 'data-own': 'x', 'aria-roledescription': 'own' }));
      expect(ref.current).toBe(document.querySelector('[data-own]'));
      expect(ref.current).toHaveClass('own');
      expect(ref.current.className).toMatch(/\brolltop-/);
      expect(ref.current.style.order).toBe('3');
      expect(ref.current).toHaveAttribute('aria-roledescription', 'own');
    });

    test('renders on a server and hydrates in place', async () => {
      const tree = <StrictMode>{element({})}</StrictMode>;
      const host = document.body.appendChild(document.createElement('div'));
      host.innerHTML = renderToString(tree);
      const served = host.firstElementChild;
      const onRecoverableError = vi.fn();
      const root = hydrateRoot(host, tree, { onRecoverableError });
      onTestFinished(() => {
        root.unmount();
        host.remove();
      });
      await frames(4);
      expect(onRecoverableError).not.toHaveBeenCalled();
      expect(host.firstElementChild).toBe(served);
    });

    test('leaves no element, listener or observer behind', async () => {
      const { container, rerender } = render(null);
      const attached = trackAttachments();
      const before = document.body.querySelectorAll('*').length;
      rerender(element({}));
      await frames();
      rerender(null);
      await frames();
      expect(container).toBeEmptyDOMElement();
      expect(document.body.querySelectorAll('*')).toHaveLength(before);
      expect(attached()).toEqual([]);
    });

    for (const { name: state, values, change, read } of states) {
      const [first, second] = values;
      const capital = state[0].toUpperCase() + state.slice(1);
      const reported = [expect.anything(), expect.objectContaining({ reason: expect.any(String) })];

      test(`keeps its own ${state} when given a default`, async () => {
        const onChange = vi.fn();
        render(element({ [`default${capital}`]: first, [`on${capital}Change`]: onChange }));
        await expect.poll(read).toEqual(first);
        await change();
        await expect.poll(read).toEqual(second);
        expect(onChange.mock.calls).toEqual([reported]);
      });

      test(`follows a controlled ${state}, and reports only the user's changes`, async () => {
        const onChange = vi.fn();
        const controlled = (value) => element({ [state]: value, [`on${capital}Change`]: onChange });
        const { rerender } = render(controlled(first));
        await change();
        await frames();
        expect(read()).toEqual(first);
        rerender(controlled(second));
        await expect.poll(read).toEqual(second);
        expect(onChange.mock.calls).toEqual([reported]);
      });
    }
  });
}
