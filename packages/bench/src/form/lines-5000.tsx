import { enterLines } from './lines-driver.js';

enterLines(5000);
