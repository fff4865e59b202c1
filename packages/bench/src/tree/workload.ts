export interface Node {
  readonly id: number;
  readonly name: string;
  readonly children?: readonly Node[];
}

const ROOTS = 10;
const CHILDREN = 100_000;

/** Ten roots of 100,000 children each. */
export function createTree(): Node[] {
  return Array.from({ length: ROOTS }, (_, root) => ({
    id: -1 - root,
    name: `Folder ${root}`,
    children: Array.from({ length: CHILDREN }, (_, at) => ({ id: root * CHILDREN + at, name: `File ${root}.${at}` })),
  }));
}
