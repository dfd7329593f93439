// Moves the board between frames. The server's frames land unseen in #live. Copies of them are shown a little late and
// on an even beat, and the player's own snake is drawn ahead of them, as snake-anticipation.ts works out.
import { roundTrip } from "../Shared/GamePages/round-trip";
import { OwnSnakeDrawing, readOwnSnake } from "./own-snake";
import {
  type Arrival,
  approach,
  beatOf,
  type Direction,
  leadMsFor,
  type Turn,
  unconfirmed,
  withTurn,
} from "./snake-anticipation";

const beatMemoryMs = 2_000;
const maxJitterMs = 100;
const framesKept = 8;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

function tickOf(frame: Element) {
  return Number(frame.getAttribute("tick"));
}

export class SnakeMotion {
  readonly #game = document.getElementById("game") as HTMLElement;
  readonly #live = document.getElementById("live") as Element;
  readonly #smoothed = document.querySelector("#smoothed") as SVGElement;
  readonly #drawing: OwnSnakeDrawing;
  readonly #tickMs: number;
  #frames: Element[] = [];
  #arrivals: Arrival[] = [];
  #snake: ReturnType<typeof readOwnSnake>;
  #turns: Turn[] = [];
  #newestTick = 0;
  #othersTime = 0;
  #ownTime = 0;
  #drawnAt = 0;
  #isAnimating = false;

  constructor(board: SVGSVGElement, tickMs: number) {
    this.#drawing = new OwnSnakeDrawing(board);
    this.#tickMs = tickMs;
    const anyChange = { attributes: true, childList: true, subtree: true };
    new MutationObserver(() => this.#takeFrame()).observe(this.#live, anyChange);
    new MutationObserver(() => this.#takeFrame()).observe(this.#game, { attributes: true });
    this.#takeFrame();
  }

  /** Whether ticks are coming. Until they do, a turn is for no tick in particular. */
  get isRunning() {
    return this.#arrivals.length > 0;
  }

  /** Draws a turn, and gives the tick that is to make it. Gives undefined for one that the snake cannot make. */
  plan(direction: Direction) {
    if (!this.#snake) {
      return undefined;
    }
    // On a link that is slower than the lead can make up for, the turn is drawn where it will be made.
    const reachable = this.#frameTime(performance.now() + roundTrip().bestMs);
    const before = this.#turns;
    this.#turns = withTurn(before, this.#snake, direction, Math.max(this.#drawing.time ?? 0, reachable));
    return this.#turns === before ? undefined : this.#turns.at(-1)?.tick;
  }

  #takeFrame() {
    const now = performance.now();
    const frame = this.#live.firstElementChild?.cloneNode(true) as Element;
    frame.removeAttribute("id");
    const tick = tickOf(frame);
    const standsStill = this.#game.matches("[needs-keys], .finished") || tick < this.#newestTick;
    if (standsStill) {
      this.#arrivals = [];
      this.#turns = [];
    } else if (tick === this.#newestTick + 1) {
      // A frame that follows a gap is a new stream's first, which comes off the beat.
      this.#arrivals = [...this.#arrivals.filter(({ at }) => now - at < beatMemoryMs), { tick, at: now }];
    }
    this.#newestTick = tick;
    this.#frames = [...this.#frames.filter((kept) => tickOf(kept) < tick), frame].slice(-framesKept);
    this.#snake = readOwnSnake(frame);
    this.#turns = this.#snake ? unconfirmed(this.#turns, this.#snake, 500 / this.#tickMs) : [];

    if (!this.#isAnimating) {
      this.#drawnAt = now;
      this.#animate();
    }
  }

  /** The time that a page with no lead and no jitter would show. It glides to a tick as that tick's frame comes. */
  #frameTime(now: number) {
    return (now - beatOf(this.#arrivals, this.#tickMs).zeroAt) / this.#tickMs - 1;
  }

  #animate() {
    const now = performance.now();
    const elapsedMs = now - this.#drawnAt;
    this.#drawnAt = now;
    this.#moveTimes(now, elapsedMs / this.#tickMs);
    this.#drawOthers();
    if (this.#snake) {
      const time = reducedMotion.matches ? Math.ceil(this.#ownTime) : this.#ownTime;
      this.#drawing.draw(this.#snake, this.#turns, time, elapsedMs);
    } else {
      this.#drawing.clear();
    }

    const lastArrival = this.#arrivals.at(-1);
    this.#isAnimating = lastArrival !== undefined && now - lastArrival.at < beatMemoryMs;
    if (this.#isAnimating) {
      requestAnimationFrame(() => this.#animate());
    }
  }

  #moveTimes(now: number, elapsed: number) {
    const newest = this.#newestTick;
    if (!this.isRunning) {
      this.#othersTime = newest;
      this.#ownTime = newest;
      return;
    }
    const jitterMs = Math.min(maxJitterMs, beatOf(this.#arrivals, this.#tickMs).jitterMs);
    const othersTarget = this.#frameTime(now - jitterMs);
    this.#othersTime = Math.min(newest, approach(this.#othersTime, Math.min(newest + 1, othersTarget), elapsed));

    // When frames stop coming, the player's snake soon stops too.
    const leadMs = leadMsFor(roundTrip());
    const furthest = newest + (leadMs + jitterMs) / this.#tickMs;
    const ownTarget = Math.min(furthest + 1, this.#frameTime(now + leadMs));
    const approached = Math.min(approach(this.#ownTime, ownTarget, elapsed), Math.max(furthest, this.#ownTime));
    this.#ownTime = Math.max(newest - 1, approached);
  }

  #drawOthers() {
    const frame = this.#frames.find((kept) => tickOf(kept) >= this.#othersTime) as Element;
    if (this.#smoothed.firstElementChild !== frame) {
      this.#smoothed.replaceChildren(frame);
    }
    const behind = reducedMotion.matches ? 0 : Math.min(1, tickOf(frame) - this.#othersTime);
    this.#smoothed.style.setProperty("--behind", `${behind.toFixed(3)}px`);
  }
}
