// A form with `sends-commands`, or a button with a `delete-url`, gives a command without leaving the page.
import { type Command, send } from "./commands";

async function sendFrom(button: Element | null, command: Command) {
  button?.setAttribute("aria-busy", "true");
  const outcome = await send(command);
  button?.removeAttribute("aria-busy");
  if (outcome === "refused") {
    showFieldError();
  }
}

// On a small screen the box that is wrong may be far from the button that was pressed.
function showFieldError() {
  const errors = [...document.querySelectorAll<HTMLElement>("form[sends-commands] .field-error:not(:empty)")];
  errors.find((error) => error.offsetParent !== null)?.scrollIntoView({ block: "center" });
}

document.addEventListener("submit", (event) => {
  const form = event.target as HTMLFormElement;
  if (event.defaultPrevented || !form.hasAttribute("sends-commands")) {
    return;
  }

  event.preventDefault();
  const button = event.submitter;
  const url = button?.getAttribute("formaction") ?? form.action;
  const fields = Object.fromEntries(new FormData(form));
  button?.closest("dialog")?.close();
  sendFrom(button, { method: "POST", url, fields });
});

document.addEventListener("click", ({ target }) => {
  const button = (target as Element).closest("[delete-url]");
  const url = button?.getAttribute("delete-url");
  if (url) {
    sendFrom(button, { method: "DELETE", url, fields: {} });
  }
});
