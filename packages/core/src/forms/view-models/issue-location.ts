import type { Issue, IssuePath } from '@rolltop/validation';

/** The field that an issue is about, with a link to its ancestors. */
export interface IssueOwner {
  readonly kind: string;
  readonly label: string;
  readonly path: IssuePath;
  readonly placement: { readonly parent?: IssueOwner };
}

/** One level of an issue's location: a group, a row of a list, or a field. */
export interface IssueLocationPart {
  readonly label: string;
  /** For a row, its index. `label` is then the label of the list. */
  readonly row?: number;
}

// Kept outside the issues, because an issue must stay plain data that can be sent as JSON.
const owners = new WeakMap<Issue, IssueOwner>();

export function setIssueOwner(issue: Issue, node: IssueOwner): Issue {
  owners.set(issue, node);
  return issue;
}

/** The groups, rows and field that lead to an issue, outermost first. Empty if no view model made the issue. */
export function locationOfIssue(issue: Issue): IssueLocationPart[] {
  const parts: IssueLocationPart[] = [];
  let node = owners.get(issue);
  while (node?.placement.parent) {
    const { parent } = node.placement;
    const isRow = parent.kind === 'list';
    // The index comes from the issue's path and not from the node, so that it always matches the issue.
    const row = isRow ? Number(issue.path[parent.path.length]) : undefined;
    // A row's part already has the label of its list, so the list adds no part of its own.
    const isListOfLastRow = node.kind === 'list' && parts[0]?.row !== undefined && !isRow;
    if (!isListOfLastRow) parts.unshift({ label: isRow ? parent.label : node.label, row });
    node = parent;
  }
  return parts;
}
