// The attributes of Datastar 1.0, written as data-name:key__modifier. The beta knows no colon, so one plugin takes them
// all, reads each as 1.0 would, and hands it to the beta's own plugin.
import * as beta from "@starfederation/datastar/plugins";
import { type AttributePlugin, PluginType, type RuntimeContext } from "@starfederation/datastar/types";
import { Computed } from "../../node_modules/@starfederation/datastar/dist/plugins/official/core/attributes/computed";
import { Signals } from "../../node_modules/@starfederation/datastar/dist/plugins/official/core/attributes/signals";

interface Attribute {
  onLoad: AttributePlugin["onLoad"];
  modifiers?: string[];
}

const timing = ["delay", "debounce", "throttle", "viewtransition"];
const listening = ["once", "passive", "capture", "window", "outside", "prevent", "stop", "case"];

const known: Record<string, Attribute> = {
  attr: { onLoad: (ctx) => forEachEntry(ctx, (name, value) => setAttribute(ctx.el, name, value)) },
  bind: { onLoad: withSignalKey(beta.Bind), modifiers: ["case"] },
  class: { onLoad: beta.Class.onLoad, modifiers: ["case"] },
  computed: { onLoad: withSignalKey(Computed), modifiers: ["case"] },
  effect: { onLoad: ({ effect, genRX }) => effect(withoutResult(genRX())) },
  indicator: { onLoad: indicate, modifiers: ["case"] },
  init: { onLoad: once(beta.OnLoad.onLoad), modifiers: ["delay", "viewtransition"] },
  "json-signals": { onLoad: showSignals },
  on: { onLoad: listen, modifiers: [...timing, ...listening] },
  "on-intersect": { onLoad: beta.OnIntersect.onLoad, modifiers: [...timing, "once", "half", "full"] },
  "on-interval": { onLoad: beta.OnInterval.onLoad, modifiers: ["duration", "viewtransition"] },
  "on-signal-patch": { onLoad: beta.OnSignalChange.onLoad, modifiers: timing },
  ref: { onLoad: withSignalKey(beta.Ref), modifiers: ["case"] },
  show: { onLoad: beta.Show.onLoad },
  signals: { onLoad: once(withSignalKey(Signals)), modifiers: ["case", "ifmissing"] },
  style: { onLoad: (ctx) => forEachEntry(ctx, (name, value) => setStyle(ctx.el, name, value)) },
  text: { onLoad: beta.Text.onLoad },
};

// These are Datastar's too, so using one is an error and not only an attribute that nothing reads.
const lacking = ["ignore", "preserve", "animate", "custom", "persist", "query", "replace", "scroll", "view"];
const firstWords = [...Object.keys(known), ...lacking].map((name) => name.split("-")[0]);

let applied: RuntimeContext["removals"] | undefined;

export const attributes: AttributePlugin = {
  type: PluginType.Attribute,

  // The beta makes a pattern of the name.
  name: `(?:${firstWords.join("|")})(?![a-z]).*`,
  argNames: ["evt", "el"],
  onLoad: (ctx) => {
    const attribute = attributeOf(ctx);
    try {
      return forgetOnCleanup(ctx, load(ctx, attribute));
    } catch (error) {
      console.error(`Datastar: ${attribute}: ${(error as Error).message}`, ctx.el);
    }
  },
};

// The beta remembers by an element's id what it has applied, and would not apply it again to a new element of that id,
// or once an attribute has changed back.
function forgetOnCleanup({ el, removals }: RuntimeContext, cleanUp: ReturnType<Attribute["onLoad"]>) {
  const { id } = el;
  applied = removals;
  return function undo() {
    cleanUp?.();
    for (const [hash, other] of removals.get(id) ?? []) {
      if (other === undo) {
        removals.get(id)?.delete(hash);
      }
    }
  };
}

// The beta cleans up after an element that is removed, but not after those inside it.
new MutationObserver((mutations) => {
  const removed = mutations.flatMap((mutation) => [...mutation.removedNodes]);
  for (const element of removed.flatMap((node) =>
    node instanceof Element ? [...node.querySelectorAll("[id]")] : [],
  )) {
    for (const undo of applied?.get(element.id)?.values() ?? []) {
      undo();
    }
    applied?.delete(element.id);
  }
}).observe(document.body, { childList: true, subtree: true });

// The beta gives the attribute's name only in camel case, which has lost its hyphens.
function attributeOf({ el, rawKey }: RuntimeContext) {
  const bare = (name: string) => name.replaceAll("-", "").toLowerCase();
  return el.getAttributeNames().find((name) => bare(name) === bare(`data${rawKey}`)) ?? rawKey;
}

function load(ctx: RuntimeContext, attribute: string) {
  const [head = "", ...modifiers] = attribute.slice("data-".length).split("__");
  const [name = "", ...keyParts] = head.split(":");
  const plugin = known[name];
  if (!plugin) {
    throw new Error("this build has no such attribute. A key follows a colon, as in data-on:click.");
  }

  ctx.key = keyParts.join(":");
  for (const modifier of modifiers) {
    const [label = "", ...tags] = modifier.split(".");
    if (!plugin.modifiers?.includes(label)) {
      throw new Error(`this build has no modifier "${label}" for it.`);
    }
    ctx.mods.set(label, new Set(tags));
  }

  const compile = ctx.genRX;
  ctx.genRX = () => {
    declareSignals(ctx);
    const run = compile();
    return (event) => run(event, ctx.el);
  };
  return plugin.onLoad(ctx);
}

// 1.0 makes a signal when an expression first names it.
function declareSignals({ value, signals }: RuntimeContext) {
  const code = value.replace(/'[^']*'|"[^"]*"/g, "");
  for (const [, name = ""] of code.matchAll(/\$([A-Za-z_]\w*)/g)) {
    const isDeclared = signals.paths().some((path) => path === name || path.startsWith(`${name}.`));
    if (!isDeclared) {
      signals.setValue(name, "");
    }
  }
}

function signalKeyOf({ key, mods }: RuntimeContext) {
  return mods.has("case") && !mods.get("case")?.has("camel") ? key : camelCase(key);
}

function camelCase(name: string) {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

function withSignalKey(plugin: AttributePlugin): Attribute["onLoad"] {
  return (ctx) => {
    ctx.key = signalKeyOf(ctx);
    return plugin.onLoad(ctx);
  };
}

// The beta applies every attribute again after a morph. 1.0 does so only if its value has changed.
function once(onLoad: Attribute["onLoad"]): Attribute["onLoad"] {
  const valuesByElement = new WeakMap<Element, Map<string, string>>();
  return (ctx) => {
    const values = valuesByElement.get(ctx.el) ?? new Map<string, string>();
    const isNew = values.get(ctx.rawKey) !== ctx.value;
    values.set(ctx.rawKey, ctx.value);
    valuesByElement.set(ctx.el, values);
    return isNew ? onLoad(ctx) : undefined;
  };
}

function withoutResult(run: () => unknown) {
  return () => {
    run();
  };
}

/** For an attribute that has a key and a value, or an object of both. */
function forEachEntry({ key, effect, genRX }: RuntimeContext, set: (name: string, value: unknown) => void) {
  const run = genRX();
  return effect(() => {
    const entries = key === "" ? run<object>() : { [key]: run() };
    for (const [name, value] of Object.entries(entries)) {
      set(name, value);
    }
  });
}

function setAttribute(el: Element, name: string, value: unknown) {
  if (value === false || value === null || value === undefined) {
    el.removeAttribute(name);
  } else if (typeof value === "string") {
    el.setAttribute(name, value);
  } else {
    el.setAttribute(name, value === true ? "" : JSON.stringify(value));
  }
}

function setStyle(el: HTMLElement | SVGElement, name: string, value: unknown) {
  const property = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  el.style.setProperty(property, value || value === 0 ? String(value) : null);
}

function showSignals({ el, signals, effect }: RuntimeContext) {
  return effect(() => {
    el.textContent = signals.JSON();
  });
}

function listen(ctx: RuntimeContext) {
  if (ctx.key === "") {
    throw new Error("it needs an event, as in data-on:click.");
  }

  // The beta would prevent the event's default only when a delayed handler runs, which is too late.
  const prevent = (event: Event) => event.preventDefault();
  const isPrevented = ctx.key === "submit" || (ctx.mods.has("prevent") && !ctx.mods.has("outside"));
  const target = ctx.mods.has("window") ? window : ctx.el;
  if (isPrevented) {
    target.addEventListener(ctx.key, prevent);
  }

  // 1.0 sends its own events to the document.
  if (ctx.key === "datastar-fetch") {
    ctx.mods.set("outside", new Set());
  }

  const stopListening = beta.On.onLoad(ctx);
  return () => {
    target.removeEventListener(ctx.key, prevent);
    stopListening?.();
  };
}

// The beta's own works for one request only.
function indicate(ctx: RuntimeContext) {
  const name = ctx.key === "" ? ctx.value : signalKeyOf(ctx);
  ctx.signals.setValue(name, false);

  const follow = (event: Event) => {
    const { type, elId } = (event as CustomEvent<{ type: string; elId?: string }>).detail;
    if (elId === ctx.el.id && (type === "started" || type === "finished")) {
      ctx.signals.setValue(name, type === "started");
    }
  };
  document.addEventListener("datastar-sse", follow);
  return () => document.removeEventListener("datastar-sse", follow);
}
