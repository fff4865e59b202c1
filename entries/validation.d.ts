export * from '@rolltop/validation';
