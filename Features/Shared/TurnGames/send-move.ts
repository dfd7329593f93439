// Sends a move with the time that its player took to think, so that the server can leave the network's share uncharged.
import type { GameClock } from "./game-clock";

const frameOverdueMs = 2_000;
const game = document.getElementById("game");
let shownAt = performance.now();

/** Gives whether the server has taken the move. The player's clock stands still while it is on its way. */
export async function sendMove(url: string, fields: Record<string, unknown> = {}) {
  const version = game?.getAttribute("version");
  const isStillPending = () => game?.getAttribute("version") === version;
  const clock = game?.querySelector<GameClock>(".seats game-clock.own[since]");
  const thinkMs = Math.round(clock?.stop() ?? performance.now() - shownAt);
  // The server forgives only so much lag. After that its clock runs, and the player should see that.
  setTimeout(() => isStillPending() && clock?.resume(), frameOverdueMs);

  // A second tap has another thinkMs, but is the same command.
  const outcome = await LivePages.send(url, { ...fields, thinkMs }, url);
  if (outcome === "done") {
    // The server has the move, so a stream that does not show it is dead.
    setTimeout(() => isStillPending() && LivePages.reopenStream(), frameOverdueMs);
  } else if (isStillPending()) {
    clock?.resume();
  }
  return outcome === "done";
}

// A board's buttons are plain ones, which without a script post the form around them.
async function sendBoardsForm(event: SubmitEvent) {
  const button = event.submitter as HTMLButtonElement | null;
  const board = button?.closest(".turn-board");
  if (!button || !board) {
    return;
  }
  event.preventDefault();
  if (board.querySelector("[aria-busy]")) {
    return;
  }
  button.ariaBusy = "true";
  const fields = Object.fromEntries(new FormData(event.target as HTMLFormElement, button));
  const isTaken = await sendMove(button.formAction, fields);
  if (!isTaken) {
    button.ariaBusy = null;
  }
}

if (game?.closest(".turns")) {
  const noteNewVersion = () => {
    shownAt = performance.now();
  };
  new MutationObserver(noteNewVersion).observe(game, { attributeFilter: ["version"] });
  document.getElementById("play")?.addEventListener("submit", sendBoardsForm);
}
