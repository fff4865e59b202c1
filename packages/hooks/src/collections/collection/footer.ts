import type { HTMLAttributes } from 'react';

/** For the element right after the rows that holds an "add" row or a summary. It sticks to the bottom. */
export function footerProps(width?: number | string): HTMLAttributes<HTMLElement> & { readonly 'data-footer': '' } {
  return {
    role: 'presentation',
    'data-footer': '',
    style: { position: 'sticky', bottom: 0, zIndex: 1, flex: 'none', minWidth: '100%', width },
  };
}
