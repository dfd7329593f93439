// A whole game, through the types that openapi-typescript makes from /openapi.json.
import createClient from "openapi-fetch";
import type { paths } from "./api";

function playerAt(baseUrl: string) {
  const client = createClient<paths>({ baseUrl, headers: { Accept: "application/json" } });
  let cookie = "";
  client.use({
    onRequest({ request }) {
      request.headers.set("Cookie", cookie);
    },
    onResponse({ response }) {
      cookie = response.headers.get("Set-Cookie")?.split(";")[0] ?? cookie;
    },
  });
  return client;
}

export async function play(baseUrl: string) {
  const red = playerAt(baseUrl);
  const yellow = playerAt(baseUrl);

  const created = await red.POST("/games", { body: { nickname: "red", clock: "3+2" } });
  if (!created.data) {
    throw new Error(created.error?.detail);
  }

  const params = { path: { id: created.data.id } };
  const waiting = await red.GET("/games/{id}/export", { params });
  await yellow.POST("/games/{id}/join", { params, body: { nickname: "yellow" } });
  for (const [index, col] of [0, 1, 0, 1, 0, 1, 0].entries()) {
    const player = index % 2 === 0 ? red : yellow;
    await player.POST("/games/{id}/drop", { params, body: { col } });
  }

  const late = await yellow.POST("/games/{id}/drop", { params, body: { col: 1 } });
  const finished = await red.GET("/games/{id}/export", { params });
  return {
    seated: waiting.data?.players.map((player) => player?.name ?? null),
    refusal: late.error?.detail,
    winner: finished.data?.winner,
    clock: finished.data?.clock,
  };
}
