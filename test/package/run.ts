import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// The settings that `npm test` and Vitest put in the environment would tie an app to this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_ENV|NODE_PATH|npm_(package|lifecycle|config_(local_)?prefix))/.test(name),
);

export const env = {
  ...Object.fromEntries(inherited),
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Runs a command, and gives all that it printed. */
export async function run(command, args, cwd = '.', more = {}) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env: { ...env, ...more } });
    return stderr + stdout;
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}
