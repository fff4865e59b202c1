/** The size limits of a sheet. Anything larger is refused before it is built. */
export const sheetLimits = {
  rows: 1_048_576,
  columns: 16_384,
  /** The most frozen rows, and also the most frozen columns. */
  frozen: 200,
  /** The most cells that one paste, fill or copy can cover. */
  pasteCells: 5_000_000,
  /** The most characters in the text or the HTML of a paste. */
  pasteLength: 200_000_000,
  fileCells: 20_000_000,
  fileBytes: 250_000_000,
} as const;
