export * from '@rolltop/core';
