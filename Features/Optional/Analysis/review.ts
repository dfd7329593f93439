// Ties the review's graph, and the link to the analysis board, to the replay that they stand in.
import "../../Shared/TurnGames/game-replay";
import type { GameReplay } from "../../Shared/TurnGames/game-replay";

function followPosition(replay: GameReplay) {
  const link = replay.querySelector("#analyse") as HTMLAnchorElement;
  link.search = `?moves=${replay.moves.slice(0, replay.shown)}`;
  markBetterColumn(replay);
  replay.style.setProperty("--shown", String(replay.shown));
  replay.style.setProperty("--positions", String(replay.moves.length + 1));
}

function markBetterColumn(replay: GameReplay) {
  const mistake = replay.querySelector(`.mistakes [move="${replay.shown}"]`);
  const better = mistake?.getAttribute("better");
  mistake?.querySelector(".answer")?.removeAttribute("hidden");
  for (const [number, column] of [...document.querySelectorAll("#earlier .column")].entries()) {
    column.classList.toggle("better", String(number) === better);
  }
}

function showClickedBar(replay: GameReplay, event: MouseEvent) {
  const graph = (event.target as Element).closest(".graph");
  if (!graph) {
    return;
  }
  const { left, width } = graph.getBoundingClientRect();
  const share = (event.clientX - left) / width;
  replay.show(Math.floor(share * (replay.moves.length + 1)));
}

const replay = document.querySelector<GameReplay>("game-replay");
if (replay?.querySelector("#analyse")) {
  followPosition(replay);
  replay.addEventListener("position-shown", () => followPosition(replay));
  replay.addEventListener("click", (event) => showClickedBar(replay, event));
}
