// Where a Snake page draws its player's own snake: a round trip ahead of the last frame, so that a key pressed now
// reaches the server before the tick that is to make the turn. These functions are pure, and snake-motion.ts applies
// them to the page. They only extend a line; food, crashes and results are the server's.
//
// Time is counted in ticks. At 7 the head is on the cell that tick 7 puts it on, and at 7.5 it is halfway to the next.
import type { RoundTrip } from "../Shared/GamePages/round-trip";

export type Direction = "up" | "right" | "down" | "left";

export interface Point {
  x: number;
  y: number;
}

/** The player's snake as the newest frame shows it. */
export interface Snake {
  tick: number;
  heading: Direction;
  /** From the head to where the tail was a tick before. */
  cells: Point[];
  /** From the middle of the head to the middle of the tail. */
  length: number;
}

export interface Turn {
  direction: Direction;
  /** The tick that is to make it. */
  tick: number;
}

export interface Arrival {
  tick: number;
  at: number;
}

const fastLinkMs = 12;
// It covers one frame of the screen, and the server's own work.
const marginMs = 25;
const maxLeadMs = 330;
const maxTurnsAhead = 3;
const steps = { up: { x: 0, y: -1 }, right: { x: 1, y: 0 }, down: { x: 0, y: 1 }, left: { x: -1, y: 0 } };

export function leadMsFor({ usualMs, slowMs }: RoundTrip) {
  return usualMs < fastLinkMs ? 0 : Math.min(maxLeadMs, slowMs + marginMs);
}

/** The server's beat, by its most punctual frame: when tick 0 would have come, and how much later a frame may be. */
export function beatOf(arrivals: Arrival[], tickMs: number) {
  const zeros = arrivals.map(({ tick, at }) => at - tick * tickMs);
  const zeroAt = Math.min(...zeros);
  return { zeroAt, jitterMs: Math.max(...zeros) - zeroAt };
}

/** Moves a drawn time on towards where it should be. It runs faster or slower to get there, and never backwards. */
export function approach(drawn: number, target: number, elapsed: number) {
  const gap = target - (drawn + elapsed);
  if (Math.abs(gap) > 6) {
    return target;
  }
  const maxChange = elapsed * Math.min(1, 0.1 + Math.abs(gap));
  return drawn + elapsed + Math.max(-maxChange, Math.min(maxChange, gap));
}

/** Every cell of a path such as `M5 2H3V1`. */
export function cellsOf(path: string): Point[] {
  const [, x, y] = /M(\d+) (\d+)/.exec(path) ?? [];
  let cell = { x: Number(x), y: Number(y) };
  const cells = [cell];
  for (const [, command, end] of path.matchAll(/([HV])(\d+)/g)) {
    const axis = command === "H" ? "x" : "y";
    while (cell[axis] !== Number(end)) {
      cell = { ...cell, [axis]: cell[axis] + Math.sign(Number(end) - cell[axis]) };
      cells.push(cell);
    }
  }
  return cells;
}

function canTurn(heading: Direction, direction: Direction) {
  return Math.abs(steps[heading].x) !== Math.abs(steps[direction].x);
}

/** The turns with one more, at the next cell centre after `time` that has none. A reversal or a repeat adds nothing. */
export function withTurn(turns: Turn[], snake: Snake, direction: Direction, time: number): Turn[] {
  const last = turns.at(-1) ?? { direction: snake.heading, tick: snake.tick };
  const nextTick = Math.ceil(time) + 1;
  const tick = Math.max(nextTick, last.tick + 1);
  const isWanted = canTurn(last.direction, direction) && tick < nextTick + maxTurnsAhead;
  return isWanted ? [...turns, { direction, tick }] : turns;
}

/** The turns that a frame does not show yet. One that is `patience` ticks late is taken for lost. */
export function unconfirmed(turns: Turn[], snake: Snake, patience: number): Turn[] {
  const lastMade = turns.findLastIndex((turn) => turn.tick <= snake.tick && turn.direction === snake.heading);
  return turns.slice(lastMade + 1).filter((turn) => snake.tick - turn.tick < patience);
}

/** The snake as it will be at a later tick, by the server's rule for turns. It stops at a wall. */
export function extend(snake: Snake, turns: Turn[], toTick: number, size: Point): Snake {
  const waiting = [...turns];
  let ahead = snake;
  while (ahead.tick < toTick) {
    const tick = ahead.tick + 1;
    const turn = waiting[0] && waiting[0].tick <= tick ? waiting.shift() : undefined;
    const heading = turn && canTurn(ahead.heading, turn.direction) ? turn.direction : ahead.heading;
    const from = ahead.cells[0] as Point;
    const head = { x: from.x + steps[heading].x, y: from.y + steps[heading].y };
    if (head.x < 0 || head.y < 0 || head.x >= size.x || head.y >= size.y) {
      break;
    }
    ahead = { ...ahead, tick, heading, cells: [head, ...ahead.cells] };
  }
  return ahead;
}

/** The line to draw at a time up to the snake's own tick, head first. */
export function lineAt(snake: Snake, time: number): Point[] {
  const start = Math.max(0, snake.tick - time);
  const end = start + snake.length;
  const between = snake.cells.slice(Math.floor(start) + 1, Math.ceil(end));
  return [pointAlong(snake.cells, start), ...between, pointAlong(snake.cells, end)];
}

function pointAlong(cells: Point[], distance: number): Point {
  const near = cells[Math.floor(distance)] ?? (cells.at(-1) as Point);
  const far = cells[Math.ceil(distance)] ?? near;
  const share = distance % 1;
  return { x: near.x + (far.x - near.x) * share, y: near.y + (far.y - near.y) * share };
}

/** Shifts a line's head, and less and less of its neck. A shift that fades hides the jump after a wrong guess. */
export function bend(line: Point[], shift: Point): Point[] {
  return line.map(({ x, y }, index) => {
    const share = Math.max(0, 1 - index / 4);
    return { x: x + shift.x * share, y: y + shift.y * share };
  });
}
