/** Pieces by square, such as `{ e1: 'K', e8: 'k' }`. White's are capitals. */
export type Position = Readonly<Record<string, string | undefined>>;

export const FILES = [...'abcdefgh'];
export const RANKS = [8, 7, 6, 5, 4, 3, 2, 1];

export const OPENING: Position = Object.fromEntries(
  FILES.flatMap((file, index) => [
    [`${file}8`, 'rnbqkbnr'[index]],
    [`${file}7`, 'p'],
    [`${file}2`, 'P'],
    [`${file}1`, 'RNBQKBNR'[index]],
  ]),
);

export const sideOf = (piece: string) => (piece === piece.toUpperCase() ? 'White' : 'Black');

/** Whether the piece moves that way. Check, castling, promotion and en passant are left to the players. */
export function canMove(position: Position, from: string, to: string): boolean {
  const piece = position[from];
  const taken = position[to];
  if (!piece || (taken && sideOf(taken) === sideOf(piece))) return false;
  const file = FILES.indexOf(from[0]!);
  const rank = Number(from[1]);
  const dx = FILES.indexOf(to[0]!) - file;
  const dy = Number(to[1]) - rank;
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  const clear = Array.from({ length: steps - 1 }, (_, step) => step + 1).every(
    (step) => !position[`${FILES[file + step * Math.sign(dx)]}${rank + step * Math.sign(dy)}`],
  );
  const straight = clear && dx * dy === 0;
  const diagonal = clear && Math.abs(dx) === Math.abs(dy);
  const [ahead, atHome] = piece === 'P' ? [dy, rank === 2] : [-dy, rank === 7];
  const moves: Record<string, boolean> = {
    k: steps === 1,
    q: straight || diagonal,
    r: straight,
    b: diagonal,
    n: Math.abs(dx * dy) === 2,
    p: taken ? diagonal && ahead === 1 : straight && (ahead === 1 || (ahead === 2 && atHome)),
  };
  return moves[piece.toLowerCase()]!;
}
