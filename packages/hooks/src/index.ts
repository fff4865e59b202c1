export { mergeProps } from './props/merge-props.js';
export { useMergedRef } from './props/use-merged-ref.js';
export { useObserved } from './signals/use-observed.js';
export type { ChangeDetails } from './state/use-controllable.js';
export {
  type Density,
  type Direction,
  type Settings,
  SettingsProvider,
  type SettingsProviderProps,
  type Theme,
  useSettings,
} from './theme/settings.js';
export * from './exports-models.js';
export * from './exports-controls.js';
