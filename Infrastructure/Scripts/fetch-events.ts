/** What Datastar reports about each request: its progress, and every event in its answer. */
export interface FetchEvent {
  type: string;
  el: Element | null;
  argsRaw: Record<string, string | undefined>;
}

export function onFetchEvent(listen: (event: FetchEvent) => void) {
  document.addEventListener("datastar-fetch", (event: Event) => listen((event as CustomEvent<FetchEvent>).detail));
}

// Datastar 1.0 also throws when a request that it may not retry has failed. Its event has been acted on by then.
addEventListener("unhandledrejection", (event) => {
  if (String(event.reason?.message).includes("FetchFailed")) {
    event.preventDefault();
  }
});
