import { renderToString } from 'react-dom/server';
import 'rolltop/core';
import 'rolltop/hooks';
import 'rolltop/validation';
import { ports } from './ports.js';

console.log(renderToString(ports));
