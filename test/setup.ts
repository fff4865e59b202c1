import './console.js';
import 'rolltop/styles.css';
import { cleanup, configure } from '@testing-library/react/pure';
import { afterEach } from 'vitest';

configure({ reactStrictMode: true, asyncUtilTimeout: 5000 });
afterEach(cleanup);
