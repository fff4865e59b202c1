'use client';

import { type RefCallback, useCallback, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { reachableFields, searchRootOf } from '../form/field-elements.js';

interface MissingFields {
  /** The names that have no field to link to. */
  readonly missing: readonly string[];
  /** A ref for the links. Fields are searched for in the form, document or shadow root around a link. */
  readonly linkRef: RefCallback<Element>;
}

/** Tracks which of the dotted `names` have no field on the page. */
export function useMissingFields(names: readonly string[]): MissingFields {
  const [root, setRoot] = useState<ParentNode>();
  const [missing, setMissing] = useState<readonly string[]>([]);
  // Joined into a string, so that a new array of the same names does not rerun the effect.
  const joined = names.join('\n');

  useLayoutEffect(() => {
    if (!root || joined === '') return;
    const wanted = joined.split('\n');
    const updateMissing = (): void => {
      const reachable = new Set(reachableFields(root, wanted));
      const next = wanted.filter((name) => !reachable.has(name));
      setMissing((previous) => (previous.join('\n') === next.join('\n') ? previous : next));
    };
    const observer = new MutationObserver(updateMissing);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['name', 'data-field'] });
    updateMissing();
    return () => observer.disconnect();
  }, [root, joined]);

  const linkRef = useCallback((link: Element | null) => {
    if (link) setRoot(searchRootOf(link));
  }, []);

  return { missing, linkRef };
}
