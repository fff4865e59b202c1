import type { Choice } from '@rolltop/core';

/** The `getKey` of a field's or a cell's choices. A choice may be a boolean, and a key may not. */
export const choiceKey = ({ value }: Choice): string => String(value);

export const choiceLabel = ({ label }: Choice): string => label;
