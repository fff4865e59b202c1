import { mountControl, Slider } from 'rolltop';
import { effect, signal } from 'rolltop/core';

/** A script on a page that has no React of its own. It returns the function that undoes it. */
export function addVolume(page: HTMLElement) {
  const slot = page.appendChild(document.createElement('div'));
  const readout = page.appendChild(document.createElement('output'));
  const volume = signal(40);
  const slider = mountControl(slot, Slider, {
    label: 'Volume',
    value: volume,
    onValueChange: (value) => (volume.value = value),
  });
  const stop = effect(() => {
    readout.textContent = `The page reads ${volume.value}.`;
  });
  return () => {
    stop();
    slider.dispose();
    slot.remove();
    readout.remove();
  };
}
