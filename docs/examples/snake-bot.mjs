// Plays Snake from far away, by planning each turn a few ticks before it is made. It needs Node 20, and no packages.
//   node snake-bot.mjs http://localhost:3000/snake       starts a solo game
//   node snake-bot.mjs http://localhost:3000/snake/ID    joins that game
const lead = 3; // In ticks. It must be longer than the round trip.
const steps = { up: [0, -1], right: [1, 0], down: [0, 1], left: [-1, 0] };

const address = process.argv[2].replace(/\/$/, "");
const isNew = address.endsWith("/snake");
const entry = isNew ? `${address}?mode=solo&nickname=Example` : `${address}/join?nickname=Example`;
const seated = await fetch(entry, { method: "POST", redirect: "manual" });
if (seated.status >= 400) {
  throw new Error(await seated.text());
}

const game = isNew ? new URL(seated.headers.get("location"), address).href : address;
const headers = { cookie: seated.headers.getSetCookie()[0].split(";")[0], accept: "application/x-ndjson" };
const post = (command) => fetch(`${game}/${command}`, { method: "POST", headers }).catch(() => {});
const step = ([x, y], direction) => [x + steps[direction][0], y + steps[direction][1]];

/** The direction that leaves room to live, and of those the one that leads nearest to food. */
function choose(round, body) {
  const others = round.snakes.flatMap((snake, seat) => (seat === round.you ? [] : snake.body));
  const taken = new Set([...body, ...others].map(String));
  const isFree = ([x, y]) => x >= 0 && y >= 0 && x < round.width && y < round.height && !taken.has(`${x},${y}`);
  const food = round.food.filter(isFree);

  function appeal(direction) {
    const head = step(body[0], direction);
    const room = new Map(isFree(head) ? [[String(head), head]] : []);
    for (const cell of room.values()) {
      const neighbours = Object.keys(steps).map((way) => step(cell, way));
      for (const next of room.size < 3 * body.length ? neighbours.filter(isFree) : []) {
        room.set(String(next), next);
      }
    }
    const distance = Math.min(99, ...food.map(([x, y]) => Math.abs(x - head[0]) + Math.abs(y - head[1])));
    return 100 * Math.min(room.size, 3 * body.length) - distance;
  }
  return Object.keys(steps).sort((one, other) => appeal(other) - appeal(one))[0];
}

const plan = new Map();

function planAhead(round) {
  // The tail is left where it is, which allows for growing.
  const body = [...round.snakes[round.you].body];
  for (let tick = round.tick + 1; tick <= round.tick + lead; tick++) {
    if (!plan.has(tick)) {
      plan.set(tick, choose(round, body));
      post(`turn?dir=${plan.get(tick)}&tick=${tick}`);
    }
    body.unshift(step(body[0], plan.get(tick)));
  }
}

/** Plays until the stream ends, and says whether the round is over. */
async function follow() {
  const silence = new AbortController();
  const watchdog = setTimeout(() => silence.abort(), 12_000).unref();
  const events = await fetch(`${game}/events`, { headers, signal: silence.signal });
  if (!events.ok) {
    return events.status === 404;
  }

  // After a restart the round goes on from its last save, so an old plan is no use.
  plan.clear();
  let unfinishedLine = "";
  for await (const text of events.body.pipeThrough(new TextDecoderStream())) {
    watchdog.refresh();
    const lines = (unfinishedLine + text).split("\n");
    unfinishedLine = lines.pop();
    const round = JSON.parse(lines.findLast((line) => line !== "") ?? "{}");
    if (round.status === "finished" || round.status === "deleted") {
      return true;
    }
    if (isNew && round.status === "waiting") {
      post("start");
    }
    if ((round.status === "playing" || round.countdown === 1) && round.snakes[round.you].alive) {
      planAhead(round);
    }
  }
  return false;
}

console.log(`Playing ${game}`);
let isOver = false;
while (!isOver) {
  isOver = await follow().catch(() => false);
  if (!isOver) {
    console.error("Connecting again");
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}
