export * from '@rolltop/components';
