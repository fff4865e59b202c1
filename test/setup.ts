// It runs again for each test file, while the modules that it imports load only once.
import 'rolltop/styles.css';
import { cleanup, configure } from '@testing-library/react/pure';
import { afterEach } from 'vitest';
import { failOnConsoleErrors } from './console.js';

configure({ reactStrictMode: true, asyncUtilTimeout: 5000 });
failOnConsoleErrors();
afterEach(cleanup);
