import { Component } from 'react';
import { expect, test, vi } from 'vitest';
import { batch, computed, signal } from 'rolltop/core';
import { useObserved } from 'rolltop/hooks';
import { frames, render, renderHook, screen, takeLogged } from '#test/browser.js';

test('follows what it reads, also where that is a new object each time', async () => {
  const first = signal('Ada');
  const last = signal('Byron');
  const { result } = renderHook(() => useObserved(() => ({ name: `${first.value} ${last.value}` })));
  batch(() => {
    first.value = 'Augusta';
    last.value = 'King';
  });
  await expect.poll(() => result.current).toEqual({ name: 'Augusta King' });
});

test('computes a derived value only while something reads it', async () => {
  const price = signal(2);
  const derive = vi.fn(() => price.value * 3);
  const total = computed(derive);
  const { result, rerender, unmount } = renderHook((shown) => useObserved(() => shown && total.value), {
    initialProps: false,
  });
  price.value = 4;
  expect(derive).not.toHaveBeenCalled();
  rerender(true);
  expect(result.current).toBe(12);
  unmount();
  price.value = 5;
  expect(derive).toHaveBeenCalledTimes(1);
});

test('does not render again while the result is the same', async () => {
  const stock = signal(9);
  const useLow = vi.fn(() => useObserved(() => stock.value < 5));
  renderHook(useLow);
  useLow.mockClear();
  stock.value = 8;
  await frames();
  expect(useLow).not.toHaveBeenCalled();
});

test('an error goes to the boundary and not to whoever wrote the signal', async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => this.state.error?.name ?? this.props.children;
  }
  const city = signal({ name: 'Lima' });
  const Name = () => useObserved(() => city.value.name);
  render(
    <Boundary>
      <Name />
    </Boundary>,
  );
  city.value = null;
  await screen.findByText('TypeError');
  takeLogged();
});
