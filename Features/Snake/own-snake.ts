import { bend, cellsOf, type Direction, extend, lineAt, type Point, type Snake, type Turn } from "./snake-anticipation";

const svg = "http://www.w3.org/2000/svg";
const correctionHalfLifeMs = 40;

/** The player's snake in a frame, while they steer it. */
export function readOwnSnake(frame: Element): (Snake & { number: string }) | undefined {
  const number = /you-(\d)/.exec(document.querySelector("#game.steering")?.className ?? "")?.[1];
  const line = frame.querySelector(`.seat-${number}:not(.dead) path`);
  if (number === undefined || !line) {
    return undefined;
  }
  return {
    number,
    tick: Number(frame.getAttribute("tick")),
    heading: line.nextElementSibling?.getAttribute("class")?.toLowerCase() as Direction,
    cells: cellsOf(line.getAttribute("d") ?? ""),
    length: Number.parseInt(line.getAttribute("stroke-dasharray") ?? "", 10),
  };
}

/** Draws the player's own snake, which no frame can do, since frames are the same for everyone. */
export class OwnSnakeDrawing {
  readonly #group = document.getElementById("own-snake") as Element;
  readonly #line = document.createElementNS(svg, "path");
  readonly #head = document.createElementNS(svg, "use");
  readonly #size: Point;
  #shift = { x: 0, y: 0 };
  #last?: { head: Point; time: number };

  constructor(board: SVGSVGElement) {
    this.#size = { x: board.viewBox.baseVal.width, y: board.viewBox.baseVal.height };
    this.#head.id = "own-head";
  }

  /** The time that is on the screen. At a wall it stands still. */
  get time() {
    return this.#last?.time;
  }

  clear() {
    this.#group.replaceChildren();
    this.#last = undefined;
    this.#shift = { x: 0, y: 0 };
  }

  draw(snake: Snake & { number: string }, turns: Turn[], time: number, elapsedMs: number) {
    const ahead = extend(snake, turns, Math.ceil(time), this.#size);
    const line = lineAt(ahead, time);
    this.#correct(ahead, elapsedMs);
    this.#last = { head: line[0] as Point, time: Math.min(time, ahead.tick) };

    const points = bend(line, this.#shift).map(({ x, y }) => `${x.toFixed(3)} ${y.toFixed(3)}`);
    this.#line.setAttribute("d", `M${points.join("L")}`);
    this.#head.setAttribute("transform", `translate(${points[0]})`);
    if (this.#group.getAttribute("class") !== `seat-${snake.number}` || !this.#head.isConnected) {
      this.#group.setAttribute("class", `seat-${snake.number}`);
      this.#head.setAttribute("href", `#head-${snake.number}`);
      this.#group.replaceChildren(this.#line, this.#head);
    }
  }

  // If the head was not where it is now known to have been, it slides over from where it was drawn.
  #correct(snake: Snake, elapsedMs: number) {
    if (!this.#last || snake.tick === 0) {
      return;
    }
    const known = lineAt(snake, this.#last.time)[0] as Point;
    const kept = 0.5 ** (elapsedMs / correctionHalfLifeMs);
    this.#shift = {
      x: (this.#shift.x + this.#last.head.x - known.x) * kept,
      y: (this.#shift.y + this.#last.head.y - known.y) * kept,
    };
  }
}
