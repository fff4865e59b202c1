import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

export interface Bundle {
  readonly script: string;
  readonly css: string;
}

export const sourcePath = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url));

/** A production build of one entry. Rolltop comes from its built packages, as it would in an app. */
export async function bundle(entry: string): Promise<Bundle> {
  process.env.NODE_ENV = 'production';
  const result = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        output: { codeSplitting: false },
        onLog: () => undefined,
      },
    },
  });
  // One input and no watching give one output.
  const { output } = result as Rolldown.RolldownOutput;
  return {
    script: output.flatMap((file) => (file.type === 'chunk' ? file.code : [])).join(''),
    css: output
      .flatMap((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? String(file.source) : []))
      .join(''),
  };
}
