'use client';

import { type RefObject, useInsertionEffect, useRef } from 'react';

/** A ref to `value` as of the last commit. It is current before any layout effect runs, a child's included. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
