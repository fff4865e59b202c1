'use client';

import { type RefObject, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

function fieldsetsAround(element: Element | null): HTMLFieldSetElement[] {
  const fieldset = element?.parentElement?.closest('fieldset');
  return fieldset ? [fieldset, ...fieldsetsAround(fieldset)] : [];
}

/** Whether the element is inside a `<fieldset disabled>`. The browser disables only native controls there. */
export function useFieldsetDisabled(ref: RefObject<Element | null>): boolean {
  const [disabled, setDisabled] = useState(false);
  useLayoutEffect(() => {
    const fieldsets = fieldsetsAround(ref.current).filter(
      (fieldset) => !fieldset.querySelector(':scope > legend')?.contains(ref.current),
    );
    const update = (): void => setDisabled(fieldsets.some((fieldset) => fieldset.disabled));
    const changes = new MutationObserver(update);
    for (const fieldset of fieldsets) changes.observe(fieldset, { attributeFilter: ['disabled'] });
    update();
    return () => changes.disconnect();
  }, [ref]);
  return disabled;
}
