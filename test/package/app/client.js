import { createRoot } from 'react-dom/client';
import 'rolltop/styles.css';
import { ports } from './ports.js';

createRoot(document.getElementById('root')).render(ports);
