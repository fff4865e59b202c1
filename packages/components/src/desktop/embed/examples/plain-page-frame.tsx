import { useEffect, useRef } from 'react';
import { addVolume } from './plain-page.js';

export function PlainPageFrame() {
  const page = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // A plain page's script runs outside any render of React's, and so does this.
    const added = Promise.resolve(page.current!).then(addVolume);
    return () => void added.then((remove) => remove());
  }, []);
  return <div ref={page} style={{ maxWidth: 320 }} />;
}
