import { ChessBishop, ChessKing, ChessKnight, ChessPawn, ChessQueen, ChessRook } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDrag, useDrop } from 'rolltop/hooks';
import { canMove, FILES, OPENING, type Position, RANKS, sideOf } from './chess-rules.js';
import './chessboard.css';

const KINDS = {
  k: { name: 'king', Icon: ChessKing },
  q: { name: 'queen', Icon: ChessQueen },
  r: { name: 'rook', Icon: ChessRook },
  b: { name: 'bishop', Icon: ChessBishop },
  n: { name: 'knight', Icon: ChessKnight },
  p: { name: 'pawn', Icon: ChessPawn },
};

function Piece({ piece, square, turn }: { piece: string; square: string; turn: string }) {
  const { name, Icon } = KINDS[piece.toLowerCase() as keyof typeof KINDS];
  const label = `${sideOf(piece)} ${name}`;
  const { dragProps } = useDrag({
    type: 'piece',
    item: square,
    label,
    disabled: sideOf(piece) !== turn,
    longPress: false,
    pickUpOnClick: true,
  });
  return (
    <div className="chess-piece" data-side={sideOf(piece)} aria-label={`${label} on ${square}`} {...dragProps}>
      <Icon />
    </div>
  );
}

interface SquareProps {
  square: string;
  position: Position;
  onMove: (from: string, to: string) => void;
  children: ReactNode;
}

function Square({ square, position, onMove, children }: SquareProps) {
  const { dropProps } = useDrop<string>({
    accepts: 'piece',
    label: square,
    canDrop: (from) => canMove(position, from, square),
    onDrop: (from) => onMove(from, square),
  });
  const dark = (FILES.indexOf(square[0]!) + Number(square[1])) % 2 === 1;
  return (
    <div className="chess-square" role="group" aria-label={square} data-dark={dark || undefined} {...dropProps}>
      {children}
    </div>
  );
}

export function Chessboard() {
  const [position, setPosition] = useState(OPENING);
  const [turn, setTurn] = useState('White');

  function move(from: string, to: string) {
    setPosition({ ...position, [from]: undefined, [to]: position[from] });
    setTurn(turn === 'White' ? 'Black' : 'White');
  }

  return (
    <>
      <div className="chess-board" role="group" aria-label="Chessboard" dir="ltr">
        {RANKS.flatMap((rank) => FILES.map((file) => file + rank)).map((square) => (
          <Square key={square} square={square} position={position} onMove={move}>
            {position[square] && <Piece key={position[square]} piece={position[square]} square={square} turn={turn} />}
          </Square>
        ))}
      </div>
      <p>{turn} to move</p>
    </>
  );
}
