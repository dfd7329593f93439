// The analysis board changes in place. Its position is in the address, so a tap only points the stream at another one.

/** Gives the moves that follow from those on the board. */
type Step = (moves: string) => string;

const rows = 6;

function follow(game: HTMLElement) {
  const steps: Step[] = [];
  const box = document.getElementById("moves") as HTMLTextAreaElement;
  let boxShows = box.defaultValue;
  let wanted = shown();

  function shown() {
    return game.getAttribute("moves") ?? "";
  }

  function goTo(moves: string) {
    // The box follows the board, unless it holds something that was typed and not sent.
    if (box.value === boxShows || box.value === "") {
      box.value = moves;
      boxShows = moves;
    }
    wanted = moves;
    LivePages.reopenStream(`${location.pathname.replace(/\/$/, "")}/events?moves=${moves}`);
  }

  // Only the server knows when a game is over, so a tap waits for the position that the one before has asked for.
  function takeSteps() {
    while (wanted === shown() && steps.length > 0) {
      const moves = (steps.shift() as Step)(wanted);
      if (moves !== wanted) {
        history.pushState(moves, "", moves === "" ? location.pathname : `?moves=${moves}`);
        goTo(moves);
      }
    }
  }

  function drop(column: HTMLButtonElement, moves: string) {
    const digit = String(Number(column.id.replace("column-", "")) + 1);
    const isFull = [...moves].filter((move) => move === digit).length === rows;
    if (isFull) {
      LivePages.warn(LivePages.t("That column is full."));
    }
    return isFull || column.disabled ? moves : moves + digit;
  }

  function stepFor(target: Element): Step | undefined {
    const column = target.closest<HTMLButtonElement>("#board .column");
    if (column) {
      return (moves) => drop(column, moves);
    }
    if (target.closest("#undo")) {
      return (moves) => moves.slice(0, -1);
    }
    return target.closest("#clear") ? () => "" : undefined;
  }

  game.addEventListener("click", (event) => {
    const step = stepFor(event.target as Element);
    if (step && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      steps.push(step);
      takeSteps();
    }
  });
  new MutationObserver(takeSteps).observe(game, { attributeFilter: ["moves"] });

  history.replaceState(wanted, "");
  addEventListener("popstate", ({ state }) => {
    if (typeof state === "string") {
      steps.length = 0;
      goTo(state);
    }
  });
}

// The server reads a file before the typed moves. So a file counts only until moves are typed, or the page is left.
function forgetOldFile(form: HTMLFormElement) {
  const file = form.elements.namedItem("file") as HTMLInputElement;
  const forget = () => {
    file.value = "";
  };
  (form.elements.namedItem("moves") as HTMLElement).addEventListener("input", forget);
  addEventListener("pageshow", forget);
}

const importForm = document.querySelector<HTMLFormElement>("#import");
if (importForm) {
  forgetOldFile(importForm);
}

const board = document.querySelector<HTMLElement>(".analysis #game");
if (board) {
  follow(board);
}

export {};
