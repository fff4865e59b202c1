import { createElement } from 'react';
import { Table } from 'rolltop';

const columns = [{ id: 'port', header: 'Port', value: (port) => port }];

export const ports = createElement(Table, { 'aria-label': 'Ports', items: ['Porto', 'Bergen'], columns });
