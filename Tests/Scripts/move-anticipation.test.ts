import { deepEqual } from "node:assert/strict";
import { test } from "node:test";
import { afterFrame, afterTap } from "../../Features/Connect4/move-anticipation";

const red = (moves, version = moves.length) => ({ moves, version, seat: 0 });

test("a tap on your turn is a move", () => {
  deepEqual(afterTap({}, red(""), 3), { pending: 3 });
});

test("a second tap on a move that is on its way is no premove", () => {
  deepEqual(afterTap({ pending: 3 }, red(""), 3), { pending: 3 });
});

test("a tap on the opponent's turn marks a column, and another unmarks it", () => {
  const marked = afterTap({}, red("4"), 2);

  deepEqual(marked.premove, 2);
  deepEqual(afterTap(marked, red("4"), 2).premove, undefined);
});

test("a full column takes no tap", () => {
  deepEqual(afterTap({}, red("111111"), 0), {});
});

test("a premove waits through your own move, and is sent after the opponent's", () => {
  const waiting = afterFrame({ pending: 3, premove: 2 }, red(""), red("4"));

  deepEqual(waiting, { premove: 2 });
  deepEqual(afterFrame(waiting, red("4"), red("44")), { pending: 2 });
});

test("a frame with no move changes nothing", () => {
  deepEqual(afterFrame({ pending: 3 }, red(""), red("")), { pending: 3 });
});

test("a premove is dropped when the opponent fills its column", () => {
  deepEqual(afterFrame({ premove: 0 }, red("11111"), red("111111")), {});
});

test("a premove is dropped when the game ends", () => {
  deepEqual(afterFrame({ premove: 0 }, red("4"), { moves: "44", version: 2 }), {});
});

test("a premove is dropped by a takeback, even one in frames that were skipped", () => {
  deepEqual(afterFrame({ premove: 0 }, red("445"), red("44", 4)), {});
  deepEqual(afterFrame({ premove: 0 }, red("445"), red("4355", 7)), {});
});
