import type { ButtonHTMLAttributes, HTMLAttributes, RefCallback } from 'react';

/** Props to spread on an element, with the `ref` that the hook needs. */
export type ElementProps = HTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> };

/** Attributes to spread into props whose type does not list them, such as `data-*`. */
export const extraAttributes = (attributes: Readonly<Record<string, string | number>>): object => attributes;

/** Props to spread on a `<button>`. */
export type ButtonElementProps = ButtonHTMLAttributes<HTMLButtonElement>;
