export { RolltopProvider, type RolltopProviderProps } from './theme/rolltop-provider.js';
export * from './exports-controls.js';
