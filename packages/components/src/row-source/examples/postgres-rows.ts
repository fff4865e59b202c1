import type { ColumnFilter, LoadRows, RowRequest } from 'rolltop/core';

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

const MAX_COUNT = 1000;
const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;
const holding = (text: string) => `%${text.replaceAll('\0', ' ').replace(/[\\%_]/g, '\\$&')}%`;

/**
 * Answers a table's requests from PostgreSQL. A request is the user's input: its values travel as parameters, and its
 * column names reach the SQL only if the schema lists them. On a server, call the result with the request's JSON.
 */
export function postgresRows<Item>(database: Database, { table, key, columns }: TableSchema): LoadRows<Item> {
  function columnOf(name: string) {
    if (!Object.hasOwn(columns, name)) throw new Error(`There is no column "${name}".`);
    return quote(name);
  }

  /** A column as the browser gets it. Left to itself, `pg` gives `numeric` and `bigint` as text, and a day as an instant. */
  function valueOf(name: string) {
    const column = columnOf(name);
    if (columns[name] === 'date') return `to_char(${column}, 'YYYY-MM-DD')`;
    return `${column}::${columns[name] === 'number' ? 'float8' : 'text'}`;
  }

  function condition(filter: ColumnFilter, bind: (value: unknown) => string) {
    const [column, shown] = [columnOf(filter.column), valueOf(filter.column)];
    if (filter.type === 'text') return `coalesce(${shown}::text, '') ILIKE ${bind(holding(filter.text.trim()))}`;
    if (filter.type === 'values') {
      const values = bind(filter.values.filter((value) => value !== null));
      const blank = filter.values.includes(null) ? ` OR coalesce(${column}::text, '') = ''` : '';
      const listed = `(coalesce(${shown} = ANY(${values}), false)${blank})`;
      return filter.exclude ? `NOT ${listed}` : listed;
    }
    if (columns[filter.column] !== filter.type) throw new Error(`The column "${filter.column}" has no such filter.`);
    const [value, type] = filter.type === 'date' ? [`${column}::date`, 'date'] : [column, 'float8'];
    const from = filter.min === null ? [] : [`${value} >= ${bind(filter.min)}::${type}`];
    const to = filter.max === null ? [] : [`${value} <= ${bind(filter.max)}::${type}`];
    return [`${column} IS NOT NULL`, ...from, ...to].join(' AND ');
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

  return async (request) => {
    const { start, count, sort, signal } = request;
    if (![start, count].every((number) => Number.isSafeInteger(number) && number >= 0) || count > MAX_COUNT) {
      throw new RangeError(`A request has a whole start, and a count of at most ${MAX_COUNT}.`);
    }
    const { from, values } = where(request);
    // By the table's own columns, which may have an index, and not by what is selected under their names.
    const order = sort.map(
      ({ column, direction }) =>
        `${quote(table)}.${columnOf(column)} ${direction === 'desc' ? 'DESC' : 'ASC'} NULLS LAST`,
    );
    const window = `ORDER BY ${[...order, `${quote(table)}.${quote(key)}`].join()} OFFSET $${values.length + 1} LIMIT $${values.length + 2}`;
    const fields = Object.keys(columns).map((name) => `${valueOf(name)} AS ${quote(name)}`);
    const selected = (Object.hasOwn(columns, key) ? fields : [quote(key), ...fields]).join();
    const { rows } = await database.query(`SELECT ${selected} ${from} ${window}`, [...values, start, count]);
    signal?.throwIfAborted();
    const counted = await database.query(`SELECT count(*)::int AS total ${from}`, values);
    // The schema says what the rows hold.
    return { rows: rows as Item[], total: (counted.rows[0] as { total: number }).total };
  };
}
