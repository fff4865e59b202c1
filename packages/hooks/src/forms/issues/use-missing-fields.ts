'use client';

import { type RefCallback, useCallback, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { reachableFields, scopeOf } from '../form/field-elements.js';

interface MissingFields {
  /** The names that no link could lead to. */
  readonly missing: readonly string[];
  /** For the links, which tell where to look. */
  readonly linkRef: RefCallback<Element>;
}

/** Follows which of the dotted `names` have no field on the page. */
export function useMissingFields(names: readonly string[]): MissingFields {
  const [scope, setScope] = useState<ParentNode>();
  const [missing, setMissing] = useState<readonly string[]>([]);
  // As one text, so that a new array of the same names starts nothing anew.
  const joined = names.join('\n');

  useLayoutEffect(() => {
    if (!scope || joined === '') return;
    const wanted = joined.split('\n');
    const look = (): void => {
      const reachable = new Set(reachableFields(scope, wanted));
      const next = wanted.filter((name) => !reachable.has(name));
      setMissing((previous) => (previous.join('\n') === next.join('\n') ? previous : next));
    };
    const observer = new MutationObserver(look);
    observer.observe(scope, { subtree: true, childList: true, attributeFilter: ['name', 'data-field'] });
    look();
    return () => observer.disconnect();
  }, [scope, joined]);

  return { missing, linkRef: useCallback((link) => void (link && setScope(scopeOf(link))), []) };
}
