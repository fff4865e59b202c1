export { Gallery, type GalleryProps } from './gallery/gallery.js';
export { RibbonButton, type RibbonButtonProps } from './ribbon/ribbon-button.js';
export { RibbonGroup, type RibbonGroupProps } from './ribbon/ribbon-group.js';
export { RibbonColumn, RibbonRow } from './ribbon/ribbon-layout.js';
export {
  RibbonMenuButton,
  type RibbonMenuButtonProps,
  RibbonSplitButton,
  type RibbonSplitButtonProps,
} from './ribbon/ribbon-menu-button.js';
export { RibbonTab, type RibbonTabProps } from './ribbon/ribbon-tab.js';
export { Ribbon, type RibbonProps } from './ribbon/ribbon.js';
export { Embed, type EmbedProps } from './embed/embed.js';
export { mountControl, type MountedControl } from './embed/mount-control.js';
export { WebView, type WebViewProps } from './web-view/web-view.js';
export { RowDrag, type RowDragProps } from './row-drag/row-drag.js';
