// Checks the built packages against the reports in api/, which list all that an app may rely on. --update rewrites them.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const compilerOptions = { module: 'NodeNext', target: 'ES2023', jsx: 'react-jsx', skipLibCheck: true, types: [] };

/** @param {string} layer */
function reportOf(layer) {
  const folder = mkdtempSync(join(tmpdir(), 'rolltop-api-'));
  const projectFolder = resolve('packages', layer);
  const entry = join(projectFolder, 'dist/index.d.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      // A type that has no name of its own in the entry still shapes the props of those that do.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: layer,
        reportFolder: folder,
        reportTempFolder: join(folder, 'new'),
      },
      newlineKind: 'lf',
    },
  });
  try {
    const { errorCount } = Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => void (message.handled = message.logLevel !== 'error'),
    });
    if (errorCount > 0) throw new Error(`API Extractor could not read ${layer}.`);
    return readFileSync(join(folder, `${layer}.api.md`), 'utf8').replace(
      /^ *\/\/ (@public )?\(undocumented\)\n|^\/\/ @public\n/gm,
      '',
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function stylesReport() {
  const dist = 'packages/components/dist';
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => /\.(js|css)$/.test(file));
  const text = files.map((file) => readFileSync(join(dist, file), 'utf8')).join('\n');
  /** @param {RegExp} pattern */
  const list = (pattern) => [...new Set(text.match(pattern))].sort().join('\n');
  const classes = list(/(?<![\w-])rolltop-[a-z-]*[a-z]/g);
  const tokens = list(/--rolltop-[a-z-]*[a-z]/g);
  return `## Classes\n\n\`\`\`\n${classes}\n\`\`\`\n\n## Tokens\n\n\`\`\`\n${tokens}\n\`\`\`\n`;
}

const reports = ['validation', 'core', 'hooks', 'components'].map((layer) => ({
  file: `api/${layer}.md`,
  text: reportOf(layer),
}));
reports.push({ file: 'api/styles.md', text: stylesReport() });

for (const { file, text } of reports) {
  const committed = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (text === committed) continue;
  if (process.argv.includes('--update')) {
    mkdirSync('api', { recursive: true });
    writeFileSync(file, text);
    continue;
  }
  const before = committed.split('\n');
  const after = text.split('\n');
  const gone = before.filter((line) => !after.includes(line)).map((line) => `- ${line}`);
  const added = after.filter((line) => !before.includes(line)).map((line) => `+ ${line}`);
  console.error([`The API differs from ${file}. If that is meant, run npm run api.`, ...gone, ...added].join('\n'));
  process.exitCode = 1;
}
