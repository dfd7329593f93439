import { deepEqual, equal, ok } from "node:assert/strict";
import { test } from "node:test";
import {
  approach,
  beatOf,
  bend,
  cellsOf,
  extend,
  leadMsFor,
  lineAt,
  unconfirmed,
  withTurn,
} from "../../Features/Snake/snake-anticipation";

const size = { x: 10, y: 10 };
const snake = { tick: 20, heading: "right", cells: cellsOf("M5 5H2"), length: 2 };
const text = (points) => points.map(({ x, y }) => `${x},${y}`).join(" ");

test("the lead is zero on a fast link, a little over the round trip on a slow one, and capped", () => {
  const leads = [3, 150, 2000].map((ms) => leadMsFor({ bestMs: ms, usualMs: ms, slowMs: ms }));

  deepEqual(leads, [0, 175, 330]);
});

test("the beat goes by the most punctual frame", () => {
  const arrivals = [1130, 1200, 1310].map((at, index) => ({ tick: index + 1, at }));

  deepEqual(beatOf(arrivals, 100), { zeroAt: 1000, jitterMs: 30 });
});

test("a drawn time reaches a target on either side, and never runs backwards", () => {
  for (const gap of [-3, -0.2, 0.2, 3]) {
    let drawn = 0;
    for (let step = 1; step <= 100; step++) {
      const next = approach(drawn, gap + step / 10, 0.1);
      ok(next >= drawn - 1e-9);
      drawn = next;
    }
    ok(Math.abs(drawn - (gap + 10)) < 0.01);
  }
});

test("a path gives each of its cells", () => {
  equal(text(cellsOf("M5 2H3V4")), "5,2 4,2 3,2 3,3 3,4");
});

test("a turn is made at the next cell centre that the head reaches", () => {
  const turns = withTurn([], snake, "down", 21.5);

  equal(text(lineAt(extend(snake, turns, 22, size), 21.5)), "6.5,5 6,5 5,5 4.5,5");
  equal(text(lineAt(extend(snake, turns, 23, size), 22.5)), "7,5.5 7,5 6,5 5.5,5");
});

test("quick presses take a tick each, up to three", () => {
  const turns = ["down", "left", "up", "right"].reduce((all, direction) => withTurn(all, snake, direction, 20.5), []);

  deepEqual(turns.map((turn) => turn.tick), [22, 23, 24]);
});

test("a reversal or a repeat is no turn", () => {
  deepEqual(withTurn([], snake, "left", 20.5), []);
  deepEqual(withTurn([], snake, "right", 20.5), []);
});

test("a turn that a frame shows is confirmed", () => {
  const turns = [{ direction: "right", tick: 20 }, { direction: "up", tick: 21 }];

  deepEqual(unconfirmed(turns, snake, 3), [turns[1]]);
});

test("a late turn is expected on the next tick, until it is taken for lost", () => {
  const late = unconfirmed([{ direction: "up", tick: 19 }], snake, 3);

  equal(text(extend(snake, late, 21, size).cells.slice(0, 2)), "5,4 5,5");
  deepEqual(unconfirmed(late, { ...snake, tick: 22 }, 3), []);
});

test("the line waits at a wall for the server's word", () => {
  equal(text(lineAt(extend(snake, [], 30, size), 29.5)), "9,5 8,5 7,5");
});

test("a correction moves the head most, and the tail not at all", () => {
  equal(text(bend(cellsOf("M5 5H1"), { x: 0, y: 1 })), "5,6 4,5.75 3,5.5 2,5.25 1,5");
});
