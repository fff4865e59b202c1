// A made-up project folder.

export interface FileEntry {
  readonly id: string;
  readonly name: string;
  readonly kilobytes: number;
  readonly children?: readonly FileEntry[];
}

const file = (name: string, kilobytes: number): FileEntry => ({ id: name, name, kilobytes });

function folder(name: string, ...children: FileEntry[]): FileEntry {
  return { id: name, name, children, kilobytes: children.reduce((sum, child) => sum + child.kilobytes, 0) };
}

export const files: readonly FileEntry[] = [
  folder(
    'Contracts',
    folder('Carriers', file('Baltic line.pdf', 412), file('Pacific line.pdf', 388)),
    folder('Insurers', file('Cargo policy.pdf', 1240), file('Hull policy.pdf', 960)),
    file('Template.docx', 48),
  ),
  folder('Customs', file('Tariff codes.xlsx', 2210), file('Declaration 104.pdf', 96), file('Declaration 105.pdf', 102)),
  folder('Schedules', file('Spring sailings.csv', 31), file('Summer sailings.csv', 35)),
  file('Read me first.txt', 2),
];
