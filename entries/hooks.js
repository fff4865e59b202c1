export * from '@rolltop/hooks';
