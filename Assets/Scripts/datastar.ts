// Makes Datastar's beta, the newest build on npm, behave as 1.0 does for what our pages use.
// With an official 1.0 file in the setting Datastar:Bundle, this one is not served at all.
import { apply, load } from "@starfederation/datastar";
import * as beta from "@starfederation/datastar/plugins";
import { type ActionPlugin, type AttributePlugin, PluginType, Requirement } from "@starfederation/datastar/types";

type Args = Record<string, string | undefined>;

interface RequestOptions {
  filterSignals?: { include?: RegExp; exclude?: RegExp };
  requestCancellation?: unknown;
  payload?: object;
}

// 1.0 takes any event after "data-on:". The beta needs a plugin for each.
const events = ["click", "submit", "input", "connect", "send", "delete", "fail"];

function on(event: string): AttributePlugin {
  return {
    ...beta.On,
    name: `on:${event}`,
    keyReq: Requirement.Allowed,
    onLoad: (ctx) => beta.On.onLoad({ ...ctx, key: event }),
  };
}

function withOptions(action: ActionPlugin): ActionPlugin {
  return {
    ...action,
    fn: (ctx, url: string, options: RequestOptions = {}) => {
      const { include = /.*/, exclude = /^_/ } = options.filterSignals ?? {};
      const isSent = ([name]: [string, unknown]) => include.test(name) && !exclude.test(name);
      const filtered = Object.fromEntries(Object.entries(ctx.signals.values()).filter(isSent));
      const signals = { JSON: () => JSON.stringify(options.payload ?? filtered) } as typeof ctx.signals;
      const cancellation = options.requestCancellation;
      const abort = cancellation instanceof AbortController ? cancellation.signal : undefined;
      // A failure has been reported as an event by then.
      return action.fn({ ...ctx, signals }, url, { ...options, abort }).catch(() => {});
    },
  };
}

const jsonSignals: AttributePlugin = {
  type: PluginType.Attribute,
  name: "jsonSignals",
  onLoad: ({ el, signals, effect }) =>
    effect(() => {
      el.textContent = signals.JSON();
    }),
};

function dispatch(name: string, detail: object) {
  EventTarget.prototype.dispatchEvent.call(document, new CustomEvent(name, { detail }));
}

function tellBeta(type: string, argsRaw: Args) {
  dispatch("datastar-sse", { type, argsRaw });
}

function patchElements({ elements, selector, mode = "outer", useViewTransition }: Args) {
  if (mode === "remove") {
    tellBeta("datastar-remove-fragments", { selector, useViewTransition });
    return;
  }
  const mergeMode = { outer: "morph", replace: "outer" }[mode] ?? mode;
  tellBeta("datastar-merge-fragments", { fragments: elements, selector, mergeMode, useViewTransition });
}

document.addEventListener("datastar-sse", (event: Event) => {
  const { type, elId, argsRaw } = (event as CustomEvent<{ type: string; elId?: string; argsRaw: Args }>).detail;
  if (elId === undefined) {
    return;
  }
  const el = document.getElementById(elId);
  if (type === "datastar-patch-elements") {
    patchElements(argsRaw);
  }
  if (type === "datastar-patch-signals") {
    tellBeta("datastar-merge-signals", argsRaw);
  }
  dispatch("datastar-fetch", { type, el, argsRaw });
});

load(
  ...events.map(on),
  ...[beta.GET, beta.POST, beta.DELETE].map(withOptions),
  { ...beta.OnLoad, name: "init" },
  jsonSignals,
  beta.Attr,
  beta.Bind,
  beta.Show,
  beta.Text,
  beta.MergeFragments,
  beta.MergeSignals,
  beta.RemoveFragments,
);
apply();
