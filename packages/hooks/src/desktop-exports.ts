export type { DragOutcome } from './drag/session.js';
export type { DropDetails, DropEffect } from './drag/targets.js';
export { type DragOptions, type DragResult, useDrag } from './drag/use-drag.js';
export { type DropOptions, type DropResult, useDrop } from './drag/use-drop.js';
export type { Command } from './commands/command.js';
export { useCommandButton } from './commands/use-command-button.js';
export { type CommandsOptions, useCommands } from './commands/use-commands.js';
export type { GalleryOption } from './gallery/use-gallery-list.js';
export { type GalleryOptions, type GalleryResult, useGallery } from './gallery/use-gallery.js';
export { RibbonContext } from './ribbon/ribbon-context.js';
export { type RibbonMenuOptions, useRibbonButton, useRibbonMenu } from './ribbon/use-ribbon-button.js';
export { type RibbonGroupOptions, type RibbonGroupResult, useRibbonGroup } from './ribbon/use-ribbon-group.js';
export { type RibbonPanelResult, useRibbonPanel } from './ribbon/use-ribbon-panel.js';
export { type RibbonApi, type RibbonOptions, type RibbonResult, useRibbon } from './ribbon/use-ribbon.js';
export { type EmbedOptions, type EmbedResult, useEmbed } from './embed/use-embed.js';
export { useSignalValues, type ValuesOrSignals } from './embed/use-signal-values.js';
export type { MountWidget } from './embed/widget.js';
export {
  useWebView,
  type WebViewApi,
  type WebViewOptions,
  type WebViewPage,
  type WebViewResult,
} from './web-view/use-web-view.js';
export { WebViewError } from './web-view/web-view-error.js';
export {
  type ColumnSelectionOptions,
  type ColumnSelectionResult,
  useColumnSelection,
} from './column-selection/use-column-selection.js';
export { type RowDragOptions, type RowDragResult, type RowMove, useRowDrag } from './row-drag/use-row-drag.js';
