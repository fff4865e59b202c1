import type { HTMLAttributes, RefCallback } from 'react';

/** Props to spread on an element, with the `ref` that the hook needs. */
export type ElementProps = HTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> };
