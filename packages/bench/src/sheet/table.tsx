import '../table/rolltop.js';
