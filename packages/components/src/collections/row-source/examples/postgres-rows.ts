import type { ColumnFilter, ColumnSort, LoadRows, RowRequest } from 'rolltop/core';

/** What PGlite and the `pg` package's Client and Pool have in common. */
interface Database {
  query(sql: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

interface TableSchema {
  table: string;
  /** The unique column, which breaks ties so that every window comes from the same order. */
  key: string;
  /** All that a request may name. */
  columns: Record<string, 'text' | 'number' | 'date'>;
}

/** Adds a parameter, and gives its place in the SQL. */
type Bind = (value: unknown) => string;

const MAX_COUNT = 1000;
const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;
const holding = (text: string) => `%${text.replaceAll('\0', ' ').replace(/[\\%_]/g, '\\$&')}%`;

const within = (value: number, limit: number) => Math.min(Math.max(value, -limit), limit);
/** The nearest value that PostgreSQL takes as a `real`. */
const toReal = (value: number) => Math.fround(within(value, 3.4028234e38));

/** A bound in the column's own type. With any other, PostgreSQL converts the column and cannot use its index. */
function numberBound(type: string, value: number, round: (value: number) => number, bind: Bind) {
  if (type === 'real') return `${bind(toReal(value))}::real`;
  if (type === 'double precision') return `${bind(value)}::float8`;
  const isWhole = ['smallint', 'integer', 'bigint'].includes(type) && Math.abs(value) < 1e18;
  return isWhole ? `${bind(round(value))}::bigint` : `${bind(value)}::numeric`;
}

/**
 * Answers a table's requests from PostgreSQL. A request is the user's input: its values travel as parameters, and its
 * column names reach the SQL only if the schema lists them. On a server, call the result with the request's JSON.
 */
export function postgresRows<Item>(database: Database, { table, key, columns }: TableSchema): LoadRows<Item> {
  function columnOf(name: string) {
    if (!Object.hasOwn(columns, name)) throw new Error(`There is no column "${name}".`);
    return quote(name);
  }

  /** The SQL type of each column, read at the first request. */
  let types: Map<string, string> | undefined;
  async function readTypes() {
    const sql = 'SELECT attname, atttypid::regtype::text AS type FROM pg_attribute WHERE attrelid = $1::regclass';
    const { rows } = await database.query(sql, [quote(table)]);
    return new Map((rows as { attname: string; type: string }[]).map(({ attname, type }) => [attname, type]));
  }

  /** A column as the browser gets it. Left to itself, `pg` gives `numeric` and `bigint` as text, and a day as an instant. */
  function valueOf(name: string) {
    const column = columnOf(name);
    if (columns[name] === 'date') return `to_char(${column}, 'YYYY-MM-DD')`;
    if (columns[name] === 'text') return `${column}::text`;
    // Widened directly, the real 0.1 would become 0.10000000149.
    return types!.get(name) === 'real' ? `${column}::text::float8` : `${column}::float8`;
  }

  function inRange(name: string, min: number | string | null, max: number | string | null, bind: Bind) {
    const column = columnOf(name);
    const type = types!.get(name)!;
    function bound(operator: '>=' | '<=', value: number | string) {
      // A timestamp's last day runs to the next midnight.
      if (columns[name] === 'date') {
        return operator === '>=' ? `${column} >= ${bind(value)}::date` : `${column} < ${bind(value)}::date + 1`;
      }
      const round = operator === '>=' ? Math.ceil : Math.floor;
      const indexed = `${column} ${operator} ${numberBound(type, Number(value), round, bind)}`;
      // The bound of a real was rounded, so the rows that the index finds are checked once more.
      return type === 'real' ? `${indexed} AND ${valueOf(name)} ${operator} ${bind(value)}::float8` : indexed;
    }
    const from = min === null ? [] : [bound('>=', min)];
    const to = max === null ? [] : [bound('<=', max)];
    return [`${column} IS NOT NULL`, ...from, ...to].join(' AND ');
  }

  function inList(name: string, values: readonly unknown[], bind: Bind) {
    const column = columnOf(name);
    const listed = values.filter((value) => value !== null);
    const isText = columns[name] === 'text';
    const tests = isText
      ? [`${column}::text = ANY(${bind(listed)})`]
      : listed.map((value) => inRange(name, value as number | string, value as number | string, bind));
    if (values.includes(null)) tests.push(`${column} IS NULL`, ...(isText ? [`${column}::text = ''`] : []));
    return `(${tests.join(' OR ') || 'false'})`;
  }

  function condition(filter: ColumnFilter, bind: Bind) {
    const { column: name } = filter;
    if (filter.type === 'text') {
      return `coalesce(${valueOf(name)}::text, '') ILIKE ${bind(holding(filter.text.trim()))}`;
    }
    if (filter.type === 'values') return `${inList(name, filter.values, bind)}${filter.exclude ? ' IS NOT TRUE' : ''}`;
    const column = columnOf(name);
    if (columns[name] !== filter.type) throw new Error(`The column ${column} has no such filter.`);
    return inRange(name, filter.min, filter.max, bind);
  }

  function where({ filters, search }: RowRequest) {
    const values: unknown[] = [];
    const bind = (value: unknown) => `$${values.push(value)}`;
    const texts = Object.keys(columns).filter((name) => columns[name] === 'text');
    const words = (search.match(/\S+/g) ?? []).map(
      (word) => `concat_ws(' ', ${texts.map(quote).join() || 'NULL'}) ILIKE ${bind(holding(word))}`,
    );
    const conditions = [...filters.map((filter) => condition(filter, bind)), ...words];
    return { from: `FROM ${quote(table)} WHERE ${conditions.join(' AND ') || 'true'}`, values };
  }

  /** By the table's own columns, which may have an index, and not by what is selected under their names. */
  function orderBy(sort: readonly ColumnSort[]) {
    const levels = sort.map(({ column, direction }, level) => {
      const descending = level === 0 ? 'DESC' : 'DESC NULLS LAST';
      return `${quote(table)}.${columnOf(column)} ${direction === 'desc' ? descending : 'ASC'}`;
    });
    // Ties run the way of the first level, so that an index on a column and the key serves both ways.
    return [...levels, `${quote(table)}.${quote(key)} ${sort[0]?.direction === 'desc' ? 'DESC' : 'ASC'}`].join();
  }

  return async (request) => {
    const { start, count, sort, signal } = request;
    if (![start, count].every((number) => Number.isSafeInteger(number) && number >= 0) || count > MAX_COUNT) {
      throw new RangeError(`A request has a whole start, and a count of at most ${MAX_COUNT}.`);
    }
    types ??= await readTypes();
    const { from, values } = where(request);
    const fields = Object.keys(columns).map((name) => `${valueOf(name)} AS ${quote(name)}`);
    const selected = (Object.hasOwn(columns, key) ? fields : [quote(key), ...fields]).join();
    const window = `ORDER BY ${orderBy(sort)} OFFSET $${values.length + 1} LIMIT $${values.length + 2}`;
    async function select(test: string, offset: number, limit: number) {
      signal?.throwIfAborted();
      const sql = `SELECT ${selected} ${from} AND ${test} ${window}`;
      // The schema says what the rows hold.
      return (await database.query(sql, [...values, offset, limit])).rows as Item[];
    }

    // Blanks come last both ways. Read backwards an index gives them first, so they are then fetched apart.
    const backwards = sort[0]?.direction === 'desc' ? columnOf(sort[0].column) : undefined;
    const counts = `count(*)::float8 AS total, count(${backwards ?? '*'})::float8 AS filled`;
    const counted = await database.query(`SELECT ${counts} ${from}`, values);
    const { total, filled } = counted.rows[0] as { total: number; filled: number };
    if (!backwards) return { rows: await select('true', start, count), total };
    const rows = start < filled ? await select(`${backwards} IS NOT NULL`, start, count) : [];
    if (rows.length === count || filled === total) return { rows, total };
    const blanks = await select(`${backwards} IS NULL`, Math.max(start - filled, 0), count - rows.length);
    return { rows: [...rows, ...blanks], total };
  };
}
