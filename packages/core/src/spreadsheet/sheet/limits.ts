/** The most that a sheet takes. Anything larger is refused before it is built. */
export const sheetLimits = {
  rows: 1_048_576,
  columns: 16_384,
  /** Frozen rows, and frozen columns. */
  frozen: 200,
  /** Cells that one paste, fill or copy covers. */
  pasteCells: 5_000_000,
  /** Characters of the text or the HTML of a paste. */
  pasteLength: 200_000_000,
  fileCells: 20_000_000,
  fileBytes: 250_000_000,
} as const;
