// The browser code of every page. It holds none of the app's state: it keeps the stream open and sends the commands.
import "./away";
import "./double-click";
import "./second-tap";
import { send } from "./commands";
import { onFetchEvent } from "./fetch-events";
import { keepStreamOpen, reopenStream, streamHeaders } from "./live-stream";
import { leaveAfter, randomId, serverNow } from "./page";
import { readersLocale, t } from "./texts";
import { warn } from "./toasts";
import { WatchedStream } from "./watched-stream";

/** What an app's own scripts may use. It is a global, so that they need no bundler. */
const api = {
  keepStreamOpen,
  leaveAfter,
  onFetchEvent,
  randomId,
  readersLocale,
  reopenStream,
  send,
  serverNow,
  streamHeaders,
  t,
  WatchedStream,
  warn,
};

declare global {
  var LivePages: typeof api;
}

globalThis.LivePages = api;
