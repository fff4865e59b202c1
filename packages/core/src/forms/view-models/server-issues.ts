import type { Issue } from '@rolltop/validation';
import type { Finding } from '@rolltop/validation/internal';
import type { SentField, Snapshot } from './snapshot.js';

/**
 * Puts each issue on the field that had its path when `sent` was taken, in place of the server's earlier ones. An issue
 * about an unknown or hidden field stays on the group around it, and one about a value edited since is dropped.
 */
export function placeServerIssues(sent: Snapshot, issues: readonly Issue[]): void {
  const placed = new Map<SentField, Finding[]>();
  for (const issue of issues) {
    let target = sent;
    let depth = 0;
    for (const key of issue.path) {
      const child = target.children?.get(String(key));
      if (!child || child.node.hidden) break;
      [target, depth] = [child, depth + 1];
    }
    if (target.isOutdated?.()) continue;
    const finding = { ...issue, path: issue.path.slice(depth), message: () => issue.message };
    placed.set(target.node, [...(placed.get(target.node) ?? []), finding]);
  }
  sent.node.forAll((node) => node.setServerFindings(placed.get(node) ?? []));
}
