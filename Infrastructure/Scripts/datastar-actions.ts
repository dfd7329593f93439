// The actions of Datastar 1.0, such as @post, made from the beta's.
import * as beta from "@starfederation/datastar/plugins";
import { type ActionPlugin, PluginType, type RuntimeContext } from "@starfederation/datastar/types";

interface Filter {
  include?: RegExp;
  exclude?: RegExp;
}

interface RequestOptions {
  filterSignals?: Filter;
  requestCancellation?: unknown;
  payload?: object;
}

function matches(name: string, { include = /.*/, exclude = /(?!)/ }: Filter = {}) {
  return include.test(name) && !exclude.test(name);
}

function request(action: ActionPlugin): ActionPlugin {
  return {
    ...action,
    fn: (ctx, url: string, options: RequestOptions = {}) => {
      const filter = { exclude: /^_/, ...options.filterSignals };
      const sent = () => Object.entries(ctx.signals.values()).filter(([name]) => matches(name, filter));
      const signals = {
        JSON: () => JSON.stringify(options.payload ?? Object.fromEntries(sent())),
      } as typeof ctx.signals;
      const cancellation = options.requestCancellation;
      const abort = cancellation instanceof AbortController ? cancellation.signal : undefined;

      // A command is in the queue whether or not its page is hidden.
      const openWhenHidden = action !== beta.GET;

      // A failure has been reported as an event by then.
      return action.fn({ ...ctx, signals }, url, { openWhenHidden, ...options, abort }).catch(() => {});
    },
  };
}

function changeAll({ signals }: RuntimeContext, filter: Filter | undefined, next: (value: unknown) => unknown) {
  signals.walk((name, signal) => {
    if (matches(name, filter)) {
      signal.value = next(signal.peek());
    }
  });
}

export const actions: ActionPlugin[] = [
  ...[beta.GET, beta.POST, beta.PUT, beta.PATCH, beta.DELETE].map(request),
  { type: PluginType.Action, name: "setAll", fn: (ctx, value, filter) => changeAll(ctx, filter, () => value) },
  { type: PluginType.Action, name: "toggleAll", fn: (ctx, filter) => changeAll(ctx, filter, (value) => !value) },
];

// The beta leaves out the button that sent a form. It reads the form while the event is still under way.
function includeSubmitter({ target, submitter }: SubmitEvent) {
  if (!(submitter instanceof HTMLButtonElement) || submitter.name === "") {
    return;
  }
  const add = (event: Event) => (event as FormDataEvent).formData.set(submitter.name, submitter.value);
  target?.addEventListener("formdata", add);
  setTimeout(() => target?.removeEventListener("formdata", add), 0);
}

addEventListener("submit", includeSubmitter, { capture: true });
