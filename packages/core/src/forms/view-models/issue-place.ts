import type { Issue, IssuePath } from '@rolltop/validation';

/** The field that an issue is about, and the fields around it. */
interface Owner {
  readonly kind: string;
  readonly label: string;
  readonly path: IssuePath;
  readonly place: { readonly parent?: Owner };
}

/** A group, a row of a list, or a field, on the way to an issue. */
export interface PlaceStep {
  readonly label: string;
  /** For a row, its index in the list that has the label. */
  readonly row?: number;
}

// Beside the issues and not in them, since an issue is plain data that a server may send.
const owners = new WeakMap<Issue, Owner>();

export function setOwner(issue: Issue, node: Owner): Issue {
  owners.set(issue, node);
  return issue;
}

/** The way from a view model down to the field of one of its issues. It is empty for any other issue. */
export function placeOfIssue(issue: Issue): PlaceStep[] {
  const steps: PlaceStep[] = [];
  let node = owners.get(issue);
  while (node?.place.parent) {
    const { parent } = node.place;
    const isRow = parent.kind === 'list';
    // From the issue's path, which is as up to date as the issue.
    const row = isRow ? Number(issue.path[parent.path.length]) : undefined;
    const isListOfLastRow = node.kind === 'list' && steps[0]?.row !== undefined && !isRow;
    if (!isListOfLastRow) steps.unshift({ label: isRow ? parent.label : node.label, row });
    node = parent;
  }
  return steps;
}
