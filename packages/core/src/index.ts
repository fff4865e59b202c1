export { batch, computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
export * from './exports-models.js';
export * from './exports-controls.js';
