import { Tree } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { enter } from './driver.js';

enter((roots, open) => (
  <Tree
    aria-label="Files"
    items={roots}
    getKey={(node) => node.id}
    getLabel={(node) => node.name}
    getChildren={(node) => node.children}
    expanded={open}
    rowHeight={28}
    style={{ height: 700 }}
  />
));
