import { type RefObject, useEffect, useState } from 'react';

/** The font and size where the caret last was in `page`. */
export function useFontAtCaret(page: RefObject<HTMLElement | null>) {
  const [font, setFont] = useState({ family: 'Arial', size: '16' });
  useEffect(() => {
    function read() {
      const node = document.getSelection()?.focusNode;
      const element = node instanceof Element ? node : node?.parentElement;
      if (!element || !page.current?.contains(element)) return;
      // The command's value also knows of a font that was chosen for what is typed next.
      const families = document.queryCommandValue('fontName') || getComputedStyle(element).fontFamily;
      setFont({
        family: families.split(',')[0]!.replaceAll('"', ''),
        size: String(Math.round(parseFloat(getComputedStyle(element).fontSize))),
      });
    }
    const listening = new AbortController();
    for (const type of ['selectionchange', 'input']) document.addEventListener(type, read, listening);
    return () => listening.abort();
  }, [page]);
  return [font, setFont] as const;
}
