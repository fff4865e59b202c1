import { enterLines } from './lines-driver.js';

enterLines(50);
