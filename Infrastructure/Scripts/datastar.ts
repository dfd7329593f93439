// Makes Datastar's beta, the newest build on npm, behave as 1.0 does. docs/livepages.md lists what it cannot do.
// With an official 1.0 file in the setting Datastar:Bundle, this one is not served at all.
import { apply, load } from "@starfederation/datastar";
import * as beta from "@starfederation/datastar/plugins";
import { actions } from "./datastar-actions";
import { attributes } from "./datastar-attributes";

type Args = Record<string, string | undefined>;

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

load(attributes, ...actions, beta.MergeFragments, beta.MergeSignals, beta.RemoveFragments);
apply();
