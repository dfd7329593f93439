// Buttons open and close modal dialogs by `commandfor` and `command`. Browsers before 2026 need a script for that.

function runCommand(button: HTMLButtonElement, dialog: HTMLDialogElement) {
  if (button.getAttribute("command") === "close") {
    dialog.close();
    return;
  }

  // A dialog that sends the form around it would hide a box that is still to be filled in.
  const form = dialog.closest("form");
  if (form === null || form.reportValidity()) {
    dialog.showModal();
  }
}

function isOnBackdrop(event: MouseEvent, dialog: HTMLDialogElement) {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
}

document.addEventListener("click", (event) => {
  const target = event.target as Element;
  if (target instanceof HTMLDialogElement && isOnBackdrop(event, target)) {
    target.close();
    return;
  }

  const button = target.closest<HTMLButtonElement>("button[commandfor]");
  const dialog = document.getElementById(button?.getAttribute("commandfor") ?? "");
  if (button && dialog instanceof HTMLDialogElement) {
    event.preventDefault();
    runCommand(button, dialog);
  }
});

// A dialog that may be refused stays open until its command has worked, so that the reason shows in it.
document.addEventListener("command-ended", (event) => {
  if ((event as CustomEvent<string>).detail === "done") {
    document.querySelector<HTMLDialogElement>("dialog[open][closes-when-done]")?.close();
  }
});

// Back may bring a page back as it was left, with its menu open.
addEventListener("pagehide", () => document.querySelector<HTMLDialogElement>("dialog[open]")?.close());

export {};
