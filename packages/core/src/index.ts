export { batch, computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';

export type { Choice, Choices, ChoiceValue } from './base/converters/choice.js';
export type { Converter, ConverterContext, ParseFailure, ParseResult } from './base/converters/converter.js';
export * as converters from './base/converters/converters.js';
export type { DateConverterOptions } from './base/converters/date.js';
export type { NumberConverterOptions } from './base/converters/number.js';
export { foldText } from './base/converters/plain-text.js';
export type { Weekday } from './base/dates/calendar-dates.js';
export type { Items, Key } from './base/items/items.js';
export type { Point } from './base/numbers/point.js';
export type { VisibleRange } from './base/scrolling/axis-layout.js';
export type { ColumnSizing } from './base/scrolling/column-widths.js';
export type { ScrollAlign } from './base/scrolling/track.js';

export type { NumberRange, RangePart } from './inputs/slider/range.js';
export type { TickSpacing } from './inputs/slider/ticks.js';

export type { ClipboardContent } from './collections/clipboard/write-clipboard.js';
export type { ColumnFilter, FilterCondition, FilterValue } from './collections/filtering/column-filter.js';
export type { RowQuery } from './collections/filtering/column-filter.js';
export { moveRow, type RowDrop } from './collections/row-drag/move-row.js';
export type { LoadRows, RowReply, RowRequest } from './collections/row-source/row-source.js';
export type { SelectedQuery } from './collections/selection/key-selection.js';
export type { KeySelection } from './collections/selection/key-selection.js';
export type { SelectionCommands, SelectionMode, SelectionReason } from './collections/selection/selection-commands.js';
export {
  createSelectionModel,
  type SelectionModel,
  type SelectionModelOptions,
} from './collections/selection/selection-model.js';
export type { ColumnSort, SortDirection } from './collections/sorting/sort-state.js';
export type { ColumnLayout, ColumnPin, ColumnPlacement } from './collections/table/columns/column-layout.js';
export type { Summary } from './collections/table/summaries/summarize.js';
export { type TableState, TableStateError, tableStateFromJSON } from './collections/table/table-state.js';
export {
  addBranch,
  type DropPosition,
  type FlatTreeShape,
  moveBranch,
  type NestedTreeShape,
  removeBranch,
  type TreePlace,
  type TreeShape,
} from './collections/tree/branches.js';

export {
  type CheckGroup,
  type CheckGroupMember,
  type CheckGroupOptions,
  createCheckGroup,
} from './forms/checks/check-group.js';
export { type Check, type CheckMode, type CheckOptions, createCheck } from './forms/checks/check.js';
export type { CheckResult } from './forms/checks/checkable.js';
export { FormDescriptionError } from './forms/form/description-reader.js';
export { type DescribedForm, formFromJSON, type FormFromJSONOptions } from './forms/form/form-from-json.js';
export type { ControlName, FieldLook, FormLayout, FormLayoutSection } from './forms/form/layout.js';
export type { NestedFieldOptions } from './forms/form/options-at.js';
export type { DescribedFieldLook } from './forms/form/read-fields.js';
export { createViewModel } from './forms/view-models/create-view-model.js';
export type {
  DefinitionAt,
  FieldDefinition,
  FieldDefinitions,
  FieldInputOf,
  FieldName,
  FieldOptions,
  FieldValueOf,
  GroupDefinition,
  InputValues,
  ListDefinition,
  RelationFunctions,
  ValueDefinition,
  ValueFieldKind,
  Values,
} from './forms/view-models/definitions.js';
export type { Field, FieldOf, FieldSet, GroupField, ListField, ValueField } from './forms/view-models/field-types.js';
export * as field from './forms/view-models/field.js';
export type { ListFieldOptions, ValueFieldOptions } from './forms/view-models/field.js';
export type { ViewModelMode } from './forms/view-models/scope.js';
export type { SaveResult, ViewModel, ViewModelEvent, ViewModelOptions } from './forms/view-models/view-model.js';

export { exportCsv, type ExportCsvOptions } from './spreadsheet/csv/export-csv.js';
export { type CsvImport, importCsv } from './spreadsheet/csv/import-csv.js';
export type { CsvDateOrder, ImportCsvOptions } from './spreadsheet/csv/options.js';
export { CsvError, type CsvErrorCode, type CsvNote } from './spreadsheet/csv/report.js';
export type { CellType, CellTypeOptions, CellValue } from './spreadsheet/sheet/cells/cell-type.js';
export * as cellTypes from './spreadsheet/sheet/cells/cell-types.js';
export type {
  CustomCellTypeOptions,
  DateCellTypeOptions,
  NumberCellTypeOptions,
} from './spreadsheet/sheet/cells/cell-types.js';
export type { EnteredCellValue } from './spreadsheet/sheet/cells/content.js';
export type {
  CellSettings,
  ColumnSettings,
  LineGroup,
  LineSettings,
  RowSettings,
} from './spreadsheet/sheet/cells/settings.js';
export type { DecimalMark } from './spreadsheet/sheet/cells/text-amounts.js';
export type { SheetCellChange, SheetChange, SheetChangeReason } from './spreadsheet/sheet/changes.js';
export type { CopyResult, PasteResult } from './spreadsheet/sheet/commands/copy-paste.js';
export type { SheetFillMode } from './spreadsheet/sheet/commands/fill.js';
export type { CompareCellValues } from './spreadsheet/sheet/commands/sorting.js';
export { createSheet } from './spreadsheet/sheet/create-sheet.js';
export { SheetDocumentError } from './spreadsheet/sheet/json/document-reader.js';
export type { SheetDocument, StoredCellType, StoredSheetAxis } from './spreadsheet/sheet/json/document.js';
export { sheetFromJSON, type SheetFromJSONOptions } from './spreadsheet/sheet/json/sheet-from-json.js';
export { sheetLimits } from './spreadsheet/sheet/limits.js';
export type { CellRefusal, SheetOutcome } from './spreadsheet/sheet/outcomes.js';
export type { CellPosition, CellRange } from './spreadsheet/sheet/ranges.js';
export type { LineIndexes, Sheet, SheetOptions } from './spreadsheet/sheet/sheet.js';
export type { SheetSelection } from './spreadsheet/sheet/view/selection.js';
export type { RangeSummary } from './spreadsheet/sheet/view/summary.js';

export { webViewBridge } from './desktop/web-view-bridge.js';
