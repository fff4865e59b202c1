// Writes a server-rendered page for each screen into the built app that the argument names.
import { readFileSync, writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { Office } from './office';
import { screenNames } from './screen-names';

const folder = process.argv[2];
const page = readFileSync(`${folder}/index.html`, 'utf8');

for (const screen of screenNames) {
  const markup = renderToString(<Office screen={screen} />);
  writeFileSync(
    `${folder}/${screen}.html`,
    page.replace('<div id="root">', (start) => start + markup),
  );
}
