import { useState } from 'react';
import { useWebView } from 'rolltop/hooks';

const NOTE = '<html lang="en"><title>Notice</title><main><h1>Berth 4 is closed on Friday</h1></main>';

export function UnstyledWebView() {
  const { viewProps, state, executeScript } = useWebView({ 'aria-label': 'Notice', html: NOTE });
  const [words, setWords] = useState<unknown>();
  async function count() {
    setWords(await executeScript('(tag) => document.querySelector(tag).innerText.split(" ").length', 'h1'));
  }
  return (
    <>
      <div style={{ height: 120, background: 'white', colorScheme: 'light' }} {...viewProps} />
      <button type="button" disabled={state !== 'ready'} onClick={count}>
        Count the words
      </button>{' '}
      <output>{typeof words === 'number' && words}</output>
    </>
  );
}
