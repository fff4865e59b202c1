import { Tree } from 'rolltop';

interface Place {
  path: string;
  name: string;
  depth: number;
}

const LEVELS = ['Block', 'Row', 'Stack'];

const placesIn = (path: string, depth: number): Place[] =>
  [1, 2, 3, 4].map((number) => ({ path: `${path}/${number}`, name: `${LEVELS[depth]} ${number}`, depth }));

let calls = 0;

/** Stands in for a server that drops every third request. */
async function loadChildren({ path, depth }: Place) {
  await new Promise((resolve) => setTimeout(resolve, 700));
  if (++calls % 3 === 0) throw new Error('The server did not answer.');
  return placesIn(path, depth + 1);
}

const blocks = placesIn('', 0);

export function YardTree() {
  return (
    <Tree
      aria-label="Container yard"
      items={blocks}
      getKey={(place) => place.path}
      getLabel={(place) => place.name}
      hasChildren={(place) => place.depth < LEVELS.length - 1}
      loadChildren={loadChildren}
      style={{ height: 280, maxWidth: 320 }}
    />
  );
}
