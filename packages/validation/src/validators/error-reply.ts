import { isSeverity, type Issue, type IssuePath } from '../issues/issue.js';
import { isRecord } from './values.js';

/** The JSON body of an HTTP 422 reply. */
export interface ErrorReply {
  /** The issues by dotted path, such as `lines.2.quantity`. Those about the whole value are under `''`. */
  readonly errors: Readonly<Record<string, readonly Issue[]>>;
}

/** Groups issues by field, as the JSON body of an HTTP 422 reply. */
export function toErrorReply(issues: readonly Issue[]): ErrorReply {
  const byField = new Map<string, Issue[]>();
  for (const issue of issues) {
    const name = issue.path.join('.');
    const fieldIssues = byField.get(name);
    if (fieldIssues) fieldIssues.push(issue);
    else byField.set(name, [issue]);
  }
  return { errors: Object.fromEntries(byField) };
}

function splitPath(name: string): IssuePath {
  const keys = name.split(/[.[\]]/).filter((key) => key !== '');
  return keys.map((key) => (/^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : key));
}

function isPath(value: unknown): value is IssuePath {
  return Array.isArray(value) && value.every((key) => typeof key === 'string' || typeof key === 'number');
}

function readIssue(name: string, entry: unknown): Issue[] {
  const { code, severity, message, path, params } = isRecord(entry) ? entry : { message: entry };
  if (typeof message !== 'string') return [];
  return [
    {
      code: typeof code === 'string' ? code : 'server',
      severity: isSeverity(severity) ? severity : 'error',
      message,
      path: isPath(path) && path.join('.') === name ? path : splitPath(name),
      params: isRecord(params) ? params : {},
    },
  ];
}

/**
 * Reads the issues in a reply from `toErrorReply`, or from any server that sends `{ errors: { field: ['message'] } }`.
 * Any other body gives an empty array.
 */
export function fromErrorReply(reply: unknown): Issue[] {
  if (!isRecord(reply) || !isRecord(reply.errors)) return [];
  return Object.entries(reply.errors).flatMap(([name, entries]) =>
    [entries].flat().flatMap((entry) => readIssue(name, entry)),
  );
}
