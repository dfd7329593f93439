// The one queue for commands. Every @post and @delete of Datastar ends in fetch, so it is there that they are put in
// order, and sent until they are answered. Datastar would retry by itself, but in silence and up to 30 s late.

import { onFetchEvent } from "./fetch-events";
import { reopenStream } from "./live-stream";
import { randomId } from "./page";
import { t } from "./texts";
import { warnUntilTapped } from "./toasts";

export type Outcome = "done" | "refused" | "dropped";

interface Answer {
  outcome: Outcome;
  response: Response;
}

const warnAfterMs = 2_000;
const attemptLimitMs = 5_000;
const retryEveryMs = 1_000;
const dropAfterMs = 60_000;
const noAnswerYet = t("No answer yet. Still trying…");

const plainFetch = fetch;
const waitingScripts = new Map<string, (outcome: Outcome) => void>();
let lastInLine: { key: string; answer: Promise<Answer> } | undefined;

/**
 * Posts a command from a script, as @post does from a template.
 * @param key Commands with one key are the same one, even if their fields differ.
 */
export function send(url: string, fields: object, key = JSON.stringify([url, fields])) {
  const id = randomId();
  const options = { payload: fields, headers: { "Command-Id": id, "Command-Key": encodeURIComponent(key) } };
  return new Promise<Outcome>((resolve) => {
    waitingScripts.set(id, resolve);
    document.getElementById("commands")?.dispatchEvent(new CustomEvent("send", { detail: { url, options } }));
  });
}

globalThis.fetch = async (url, request = {}) => {
  const headers = new Headers(request.headers);
  const isCommand = headers.has("Datastar-Request") && request.method !== "GET";
  if (!isCommand || headers.get("Command-Queue") === "skip") {
    return plainFetch(url, request);
  }

  const id = headers.get("Command-Id") ?? randomId();
  const key = headers.get("Command-Key") ?? `${request.method} ${url} ${describe(request.body)}`;
  headers.set("Command-Id", id);
  headers.delete("Command-Key");

  // A command that is last in line already is not sent again, so a double tap is one command.
  const isRepeat = lastInLine?.key === key;
  const answer = isRepeat && lastInLine ? lastInLine.answer : joinLine(key, url, { ...request, headers });
  const { outcome, response } = await answer;

  // Datastar applies the answer's events first.
  setTimeout(() => {
    waitingScripts.get(id)?.(outcome);
    waitingScripts.delete(id);
    EventTarget.prototype.dispatchEvent.call(document, new CustomEvent("command-ended", { detail: outcome }));
  }, 0);
  return isRepeat ? noEvents() : response;
};

function describe(body: RequestInit["body"]) {
  return body instanceof FormData ? JSON.stringify([...body]) : String(body);
}

function joinLine(key: string, url: RequestInfo | URL, request: RequestInit) {
  const dropAt = Date.now() + dropAfterMs;
  const before = lastInLine?.answer ?? Promise.resolve();
  const answer = before.then(() => deliver(() => attempt(url, request), dropAt));
  lastInLine = { key, answer };
  answer.then(() => {
    if (lastInLine?.answer === answer) {
      lastInLine = undefined;
    }
  });
  return answer;
}

// Sending twice is safe, since the server knows a command by its id.
async function deliver(tryOnce: () => Promise<Response | undefined>, dropAt: number): Promise<Answer> {
  const warning = setTimeout(() => showWaiting(noAnswerYet), warnAfterMs);
  let mayHaveArrived = navigator.onLine;
  let response = await tryOnce();
  clearTimeout(warning);

  const hasFailed = response === undefined;
  while (response === undefined && Date.now() < dropAt) {
    showWaiting(mayHaveArrived ? noAnswerYet : t("Not sent yet. It goes as soon as the link is back."));
    await waitForLink(retryEveryMs);
    if (Date.now() < dropAt) {
      mayHaveArrived ||= navigator.onLine;
      response = await tryOnce();
    }
  }
  showWaiting("");

  if (response === undefined) {
    warnUntilTapped(
      mayHaveArrived
        ? t("The server did not answer for a minute, so that was dropped. It may have arrived all the same.")
        : t("The server did not answer for a minute, so that was dropped."),
    );
    return { outcome: "dropped", response: noEvents() };
  }
  if (hasFailed) {
    reopenStream();
  }
  return { outcome: response.headers.has("Command-Refused") ? "refused" : "done", response };
}

/** Gives undefined if no whole answer came. The server refuses with 200, so any error is a proxy's. */
async function attempt(url: RequestInfo | URL, request: RequestInit) {
  const attempting = new AbortController();

  // A request on a link that has died would hang for minutes.
  waitForLink(attemptLimitMs, attempting.signal).then(() => attempting.abort());
  try {
    const response = await plainFetch(url, { ...request, signal: attempting.signal });
    const body = await response.text();
    return response.ok ? new Response(body, { headers: response.headers }) : undefined;
  } catch {
    return undefined;
  } finally {
    attempting.abort();
  }
}

function noEvents() {
  return new Response("", { headers: { "Content-Type": "text/event-stream" } });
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
  const place = document.getElementById("waiting");
  if (place && place.textContent !== text) {
    place.textContent = text;
  }
}

// The button that was pressed is marked until its request has ended.
onFetchEvent(({ type, el }) => {
  const isForm = el instanceof HTMLFormElement;
  const button = isForm ? el.querySelector("button:not([type=button], [formaction])") : el;
  if (button instanceof HTMLButtonElement && (type === "started" || type === "finished")) {
    button.ariaBusy = type === "started" ? "true" : null;
  }
});
