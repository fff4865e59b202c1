import { fromErrorReply, type Issue, ValidationError } from '@rolltop/validation';
import type { Finding } from '@rolltop/validation/internal';
import type { FieldNode } from './field-node.js';
import type { Snapshot } from './snapshot.js';

/**
 * Puts each issue on the field that had its path when `sent` was taken, in place of the server's earlier ones. An issue
 * about an unknown or hidden field stays on the group around it, and one about a value edited since is dropped.
 */
export function placeServerIssues(sent: Snapshot, issues: readonly Issue[]): void {
  const placed = new Map<FieldNode, Finding[]>();
  for (const issue of issues) {
    let [target, depth] = [sent, 0];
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

/** Throws if a save handler answered with a `Response` that failed, since `fetch` does not reject for one. */
export async function expectAccepted(answer: unknown): Promise<void> {
  if (typeof Response === 'undefined' || !(answer instanceof Response) || answer.ok) return;
  const body: unknown = answer.status === 422 ? await answer.json().catch(() => undefined) : undefined;
  const issues = fromErrorReply(body);
  if (issues.length > 0) throw new ValidationError(issues);
  throw new Error(`The server answered with status ${answer.status}.`, { cause: answer });
}
