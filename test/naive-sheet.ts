const sameValues = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Numbers go before words, and empty cells last in both directions. */
function compare(a, b, sign) {
  if (a === null || b === null) return (a === null) - (b === null);
  if (typeof a !== typeof b) return sign * (typeof a === 'number' ? -1 : 1);
  return sign * (typeof a === 'number' ? a - b : a.localeCompare(b));
}

/** A spreadsheet as plain arrays, with a full copy for each undo step. Its commands take view indexes. */
export class NaiveSheet {
  #undo = [];
  #redo = [];
  #nextId = 0;
  #numberColumn;
  /** What was last copied or cut, as rows of values. */
  clipboard;
  /** The `[id, column]` of each cell that waits to be moved. */
  cut = [];

  constructor(values, numberColumn) {
    this.#numberColumn = numberColumn;
    const records = values.map((cells) => ({ id: this.#nextId++, cells: [...cells] }));
    this.data = { records, order: records.map(({ id }) => id), filters: {}, sort: null };
  }

  get shown() {
    const hidden = Object.values(this.data.filters).flat();
    return this.data.order.filter((id) => !hidden.includes(id)).map((id) => this.#record(id));
  }

  valuesIn({ row, column, rowCount, columnCount }) {
    return this.shown.slice(row, row + rowCount).map(({ cells }) => cells.slice(column, column + columnCount));
  }

  write(row, column, block) {
    this.#step(() => this.#put(row, column, block));
  }

  copy(range) {
    this.clipboard = this.valuesIn(range);
    this.cut = [];
  }

  startCut(range) {
    this.copy(range);
    const records = this.shown.slice(range.row, range.row + range.rowCount);
    this.cut = records.flatMap(({ id }) => this.clipboard[0].map((_, along) => [id, range.column + along]));
  }

  paste(row, column) {
    const isRefused = this.clipboard.some((line) => line.some((value, along) => !this.#accepts(column + along, value)));
    if (this.cut.length > 0 && isRefused) return;
    this.#step(() => {
      for (const [id, along] of this.cut.splice(0)) if (this.#record(id)) this.#record(id).cells[along] = null;
      this.#put(row, column, this.clipboard);
    });
  }

  /** Sorts, or clears the same sort. */
  toggleSort(column, sign) {
    this.#step(() => {
      const { data } = this;
      const natural = data.records.map(({ id }) => id);
      if (sameValues(data.sort, [column, sign])) return Object.assign(data, { sort: null, order: natural });
      const used = this.#usedIds;
      const valueOf = (id) => this.#record(id).cells[column];
      const sorted = data.order.filter((id) => used.includes(id)).sort((a, b) => compare(valueOf(a), valueOf(b), sign));
      Object.assign(data, { sort: [column, sign], order: [...sorted, ...natural.slice(used.length)] });
    });
  }

  filterOut(column, value) {
    const failing = this.#usedIds.filter((id) => this.#record(id).cells[column] === value);
    this.#step(() => (this.data.filters[column] = failing));
  }

  clearFilter(column) {
    this.#step(() => (this.data.filters[column] = undefined));
  }

  insertAbove(row) {
    const below = this.shown[row];
    const record = { id: this.#nextId++, cells: below.cells.map(() => null) };
    this.#step(({ records, order }) => {
      records.splice(records.indexOf(below), 0, record);
      order.splice(order.indexOf(below.id), 0, record.id);
    });
  }

  delete(row) {
    const record = this.shown[row];
    this.#step(({ records, order }) => {
      records.splice(records.indexOf(record), 1);
      order.splice(order.indexOf(record.id), 1);
    });
  }

  undo() {
    this.#restore(this.#undo, this.#redo);
  }

  redo() {
    this.#restore(this.#redo, this.#undo);
  }

  /** The rows up to the last that holds a value. Sorts and filters leave the rest alone. */
  get #usedIds() {
    const { records } = this.data;
    const last = records.findLastIndex(({ cells }) => cells.some((value) => value !== null));
    return records.slice(0, last + 1).map(({ id }) => id);
  }

  #record(id, data = this.data) {
    return data.records.find((record) => record.id === id);
  }

  #accepts(column, value) {
    return column !== this.#numberColumn || typeof value !== 'string';
  }

  #put(row, column, block) {
    const { shown } = this;
    for (const [down, line] of block.entries()) {
      for (const [along, value] of line.entries()) {
        if (this.#accepts(column + along, value)) shown[row + down].cells[column + along] = value;
      }
    }
  }

  #step(change) {
    const before = structuredClone(this.data);
    change(this.data);
    if (sameValues(before, this.data)) return;
    this.#undo.push(before);
    this.#redo = [];
    this.#dropChangedCut(before);
  }

  #restore(from, to) {
    if (from.length === 0) return;
    const before = this.data;
    to.push(before);
    this.data = from.pop();
    this.#dropChangedCut(before);
  }

  #dropChangedCut(before) {
    const valueIn = (data, [id, column]) => this.#record(id, data)?.cells[column] ?? null;
    if (this.cut.some((cell) => valueIn(before, cell) !== valueIn(this.data, cell))) this.cut = [];
  }
}
