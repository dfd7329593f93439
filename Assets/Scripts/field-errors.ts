// On a small screen the box that is wrong may be far from the button that was pressed.
document.addEventListener("command-ended", (event) => {
  if ((event as CustomEvent<string>).detail === "refused") {
    const errors = [...document.querySelectorAll<HTMLElement>(".field-error:not(:empty, chat-panel *)")];
    errors.find((error) => error.offsetParent !== null)?.scrollIntoView({ block: "center" });
  }
});

export {};
