import { dirname, join } from 'node:path';
import ts from 'typescript';

/**
 * A TypeScript program in which some files are not on disk.
 * @param {string[]} rootFiles
 * @param {ts.CompilerOptions} options
 * @param {Map<string, string>} texts The contents of those files, by absolute path.
 */
export function programWithTexts(rootFiles, options, texts) {
  const folders = new Set([...texts.keys()].map(dirname));
  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => texts.has(join(file)) || ts.sys.fileExists(file);
  host.readFile = (file) => texts.get(join(file)) ?? ts.sys.readFile(file);
  host.directoryExists = (folder) => folders.has(join(folder)) || ts.sys.directoryExists(folder);
  return ts.createProgram(rootFiles, options, host);
}
