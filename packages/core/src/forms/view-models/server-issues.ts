import type { Issue } from '@rolltop/validation';
import type { Finding } from '@rolltop/validation/internal';
import type { SaveSnapshot, SentField } from './save-snapshot.js';

/**
 * Replaces the server's previous issues. Each issue goes to the field that had its path when `sent` was taken. An issue
 * about an unknown or hidden field goes to the enclosing group, and an issue about a value edited since is dropped.
 */
export function placeServerIssues(sent: SaveSnapshot, issues: readonly Issue[]): void {
  const placed = new Map<SentField, Finding[]>();
  for (const issue of issues) {
    let target = sent;
    let depth = 0;
    for (const key of issue.path) {
      const child = target.children?.get(String(key));
      if (!child || child.node.hidden) break;
      target = child;
      depth++;
    }
    if (target.isOutdated?.()) continue;
    const finding = { ...issue, path: issue.path.slice(depth), message: () => issue.message };
    placed.set(target.node, [...(placed.get(target.node) ?? []), finding]);
  }
  sent.node.forEachNode((node) => node.setServerFindings(placed.get(node) ?? []));
}
