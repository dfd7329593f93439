// A Socket.IO server with default settings: a room for each arena, and a broadcast to it on each tick.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { Server } from "socket.io";

const rooms = Number(process.argv[2]);
const ticksPerSecond = 7;
const beats = 12;
const states = JSON.parse(readFileSync("round.json", "utf8"));

const http = createServer((_request, response) => {
  response.end();
  tick();
});
const io = new Server(http);
io.on("connection", (socket) => socket.join(socket.handshake.query.room));
http.listen(0, "127.0.0.1", () => console.log(`Open http://127.0.0.1:${http.address().port}`));

async function tick() {
  const start = performance.now();
  for (let beat = 0; ; beat += rooms === 1 ? beats : 1) {
    await setTimeout(Math.max(0, start + (beat * 1000) / ticksPerSecond / beats - performance.now()));
    const state = states[Math.floor(beat / beats) % states.length];
    for (let room = beat % beats; room < rooms; room += beats) {
      io.to(`${room}`).emit("board", state);
    }
  }
}
