export { batch, computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
export { type CheckGroup, type CheckGroupOptions, createCheckGroup } from './checks/check-group.js';
export { type Check, type CheckMode, type CheckOptions, createCheck } from './checks/check.js';
export type { CheckResult } from './checks/checkable.js';
export type { ClipboardContent } from './clipboard/write-clipboard.js';
export type { Items, Key } from './collection/items.js';
export type { ColumnLayout, ColumnPin, ColumnPlacement } from './columns/column-layout.js';
export type { Choice, Choices, ChoiceValue } from './converters/choice.js';
export { foldText } from './converters/plain-text.js';
export type { Converter, ConverterContext, ParseResult } from './converters/converter.js';
export * as converters from './converters/converters.js';
export type { DateConverterOptions } from './converters/date.js';
export type { NumberConverterOptions } from './converters/number.js';
export { exportCsv, type ExportCsvOptions } from './csv/export-csv.js';
export { type CsvImport, importCsv } from './csv/import-csv.js';
export type { ImportCsvOptions } from './csv/options.js';
export { CsvError, type CsvNote } from './csv/report.js';
export type { ColumnFilter, FilterCondition, FilterValue } from './filtering/column-filter.js';
export { FormDescriptionError } from './form/description-reader.js';
export { type DescribedForm, formFromJSON, type FormFromJSONOptions } from './form/form-from-json.js';
export type { ControlName, FieldLook, FormLayout } from './form/layout.js';
export { moveRow } from './row-drag/move-row.js';
export type { LoadRows, RowQuery, RowReply, RowRequest, SelectedQuery } from './row-source/row-source.js';
export type { ColumnSizing } from './scrolling/column-widths.js';
export type { VisibleRange } from './scrolling/frame.js';
export type { ScrollAlign } from './scrolling/track.js';
export type { KeySelection } from './selection/key-selection.js';
export type { SelectionCommands, SelectionMode, SelectionReason } from './selection/selection-commands.js';
export { createSelectionModel, type SelectionModel, type SelectionModelOptions } from './selection/selection-model.js';
export type { NumberRange, RangePart } from './slider/range.js';
export type { TickSpacing } from './slider/ticks.js';
export type { ColumnSort, SortDirection } from './sorting/sort-state.js';
export type { CellType, CellValue } from './spreadsheet/cells/cell-type.js';
export * as cellTypes from './spreadsheet/cells/cell-types.js';
export type { CellSettings, ColumnSettings, RowSettings } from './spreadsheet/cells/settings.js';
export type { SheetChange } from './spreadsheet/changes.js';
export { createSheet } from './spreadsheet/create-sheet.js';
export { SheetDocumentError } from './spreadsheet/json/document-reader.js';
export type { SheetDocument } from './spreadsheet/json/document.js';
export { sheetFromJSON, type SheetFromJSONOptions } from './spreadsheet/json/sheet-from-json.js';
export { sheetLimits } from './spreadsheet/limits.js';
export type { CellPosition, CellRange } from './spreadsheet/ranges.js';
export type { SheetOutcome } from './spreadsheet/outcomes.js';
export type { Sheet, SheetOptions } from './spreadsheet/sheet.js';
export type { SheetSelection } from './spreadsheet/view/selection.js';
export type { Summary } from './summaries/summarize.js';
export { type TableState, TableStateError, tableStateFromJSON } from './table/table-state.js';
export {
  addBranch,
  type DropPosition,
  moveBranch,
  removeBranch,
  type TreePlace,
  type TreeShape,
} from './tree/branches.js';
export { createViewModel } from './view-models/create-view-model.js';
export type {
  FieldDefinition,
  FieldDefinitions,
  FieldName,
  FieldOptions,
  GroupDefinition,
  ListDefinition,
  ValueDefinition,
  Values,
} from './view-models/definitions.js';
export type { Field, FieldSet, GroupField, ListField, ValueField } from './view-models/field-types.js';
export * as field from './view-models/field.js';
export type { ViewModelMode } from './view-models/scope.js';
export type { SaveResult, ViewModel, ViewModelOptions } from './view-models/view-model.js';
export { webViewBridge } from './web-view/bridge.js';
