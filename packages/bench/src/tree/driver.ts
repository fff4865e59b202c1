import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { createHost, expose, until } from '../harness/page.js';
import { createTree, type Node } from './workload.js';

/** `draw` shows the tree with the roots of these ids open. */
export function enter(draw: (roots: Node[], open: number[]) => ReactNode): void {
  const host = createHost('width: 400px; height: 700px');
  const root = createRoot(host);
  let roots: Node[] = [];

  function show(open: number[], text: string): Promise<void> {
    root.render(draw(roots, open));
    return until(() => document.elementFromPoint(150, 9.5 * 28)?.closest('[role]')?.textContent === text, text);
  }
  expose({
    load: () => void (roots = createTree()),
    mount: () => show([], 'Folder 9'),
    open: () => show([-1], 'File 0.8'),
  });
}
