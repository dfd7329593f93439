// Sends the page's commands, one at a time. A command is answered, visibly waiting, or visibly dropped.
// Datastar would retry by itself, but in silence and up to 30 s after the link is back.
import { onFetchEvent } from "./fetch-events";
import { reopenStream } from "./live-stream";
import { warnUntilTapped } from "./toasts";

export interface Command {
  method: "POST" | "DELETE";
  url: string;
  fields: object;
  /** Fields that are sent too, but do not make it another command. */
  measurements?: object;
}

export type Outcome = "done" | "refused" | "dropped";

const warnAfterMs = 2_000;
const attemptLimitMs = 5_000;
const retryEveryMs = 1_000;
const dropAfterMs = 60_000;
const noAnswerYet = "No answer yet. Still trying…";

const unanswered = new Map<string, Promise<Outcome>>();
let lastInLine: Promise<unknown> = Promise.resolve();
let current: { outcome?: Outcome; end: (outcome?: Outcome) => void } | undefined;

/** A command that is on its way already is not sent again, so a double tap is one command. */
export function send(command: Command): Promise<Outcome> {
  const key = JSON.stringify([command.method, command.url, command.fields]);
  let outcome = unanswered.get(key);
  if (!outcome) {
    const dropAt = Date.now() + dropAfterMs;
    outcome = lastInLine.then(() => deliver(command, dropAt)).finally(() => unanswered.delete(key));
    unanswered.set(key, outcome);
    lastInLine = outcome;
  }
  return outcome;
}

// Sending twice is safe, since each command names a version or an id, or changes nothing the second time.
async function deliver(command: Command, dropAt: number): Promise<Outcome> {
  const warning = setTimeout(() => showWaiting(noAnswerYet), warnAfterMs);
  let mayHaveArrived = navigator.onLine;
  let outcome = await attempt(command);
  clearTimeout(warning);

  const hasFailed = outcome === undefined;
  while (outcome === undefined && Date.now() < dropAt) {
    showWaiting(mayHaveArrived ? noAnswerYet : "Not sent yet. It goes as soon as the link is back.");
    await waitForLink(retryEveryMs);
    if (Date.now() < dropAt) {
      mayHaveArrived ||= navigator.onLine;
      outcome = await attempt(command);
    }
  }
  showWaiting("");

  if (outcome === undefined) {
    const doubt = mayHaveArrived ? " It may have arrived all the same." : "";
    warnUntilTapped(`The server did not answer for a minute, so that was dropped.${doubt}`);
    return "dropped";
  }
  if (hasFailed) {
    reopenStream();
  }
  return outcome;
}

/** Gives undefined if no answer came. */
async function attempt({ method, url, fields, measurements }: Command) {
  const request = new AbortController();
  const ended = new Promise<Outcome | undefined>((end) => {
    current = { end };
  });
  // A request on a link that has died would hang for minutes.
  waitForLink(attemptLimitMs, request.signal).then(() => request.abort());

  const payload = { ...fields, ...measurements };
  const options = { payload, requestCancellation: request, retryMaxCount: 0, openWhenHidden: true };
  const sender = document.getElementById("commands") as HTMLElement;
  sender.dispatchEvent(new CustomEvent(method === "DELETE" ? "delete" : "send", { detail: { url, options } }));

  const outcome = await ended;
  request.abort();
  return outcome;
}

/** Resolves when the link comes back, or after this long. */
function waitForLink(milliseconds: number, stop?: AbortSignal) {
  return new Promise<void>((resolve) => {
    const timer = setTimeout(finish, milliseconds);
    function finish() {
      clearTimeout(timer);
      removeEventListener("link-back", finish);
      resolve();
    }
    addEventListener("link-back", finish);
    stop?.addEventListener("abort", finish);
  });
}

function showWaiting(text: string) {
  const place = document.getElementById("waiting") as HTMLElement;
  if (place.textContent !== text) {
    place.textContent = text;
  }
}

onFetchEvent(({ type, el, argsRaw }) => {
  if (el?.id !== "commands" || !current) {
    return;
  }
  if (type === "finished") {
    current.end(current.outcome);
  } else if (type.startsWith("datastar-")) {
    // These are the two ways in which ProblemWriter.cs shows a refusal.
    const isToast = argsRaw.selector === "#toasts";
    const isFieldError = /"_\w+Error":"[^"]/.test(argsRaw.signals ?? "");
    current.outcome = isToast || isFieldError ? "refused" : "done";
  }
});
