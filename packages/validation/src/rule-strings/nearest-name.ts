/** The fewest insertions, deletions and replacements that turn `from` into `to`. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = above[column]! + (from[line] === to[column] ? 0 : 1);
      row.push(Math.min(replaced, row[column]! + 1, above[column + 1]! + 1));
    }
    above = row;
  }
  return above[to.length]!;
}

/** The name in `names` that is spelled most like `name`. */
export function nearestName(name: string, names: Iterable<string>): string | undefined {
  const typed = name.slice(0, 64).toLowerCase();
  let nearest: { name?: string; distance: number } = { distance: Infinity };
  for (const candidate of names) {
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < nearest.distance) nearest = { name: candidate, distance };
  }
  return nearest.name;
}
