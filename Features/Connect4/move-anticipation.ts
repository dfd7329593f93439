// What a Connect 4 page shows of its player's moves before the server has them. These functions are pure, and
// own-moves.ts applies them to the page. The page never decides: the next frame always wins.

/** The game as the last frame showed it. */
export interface Position {
  moves: string;
  version: number;
  /** The player's own seat, while they have a game to play. */
  seat?: number;
}

/** Columns count from 0. */
export interface Plan {
  /** The move that has been sent, and that no frame has shown yet. */
  pending?: number;
  /** The move to send as soon as it is the player's turn. */
  premove?: number;
}

const rows = 6;

export function heightOf(moves: string, column: number) {
  return [...moves].filter((move) => Number(move) === column + 1).length;
}

export function isFull(moves: string, column: number) {
  return heightOf(moves, column) === rows;
}

function isOwnTurn(position: Position) {
  return position.moves.length % 2 === position.seat;
}

export function afterTap(plan: Plan, position: Position, column: number): Plan {
  // A second tap on a move that is on its way is impatience, and must not become the next move.
  if (column === plan.pending || position.seat === undefined || isFull(position.moves, column)) {
    return plan;
  }
  if (isOwnTurn(position) && plan.pending === undefined) {
    return { pending: column };
  }
  return { pending: plan.pending, premove: column === plan.premove ? undefined : column };
}

export function afterFrame(plan: Plan, before: Position, after: Position): Plan {
  // Each move and each takeback raises the version by one.
  const changes = after.version - before.version;
  const wasTakenBack = changes !== after.moves.length - before.moves.length;
  if (after.seat === undefined || wasTakenBack) {
    return {};
  }
  if (changes === 0) {
    return plan;
  }
  if (plan.premove === undefined || isFull(after.moves, plan.premove)) {
    return {};
  }
  return isOwnTurn(after) ? { pending: plan.premove } : { premove: plan.premove };
}
