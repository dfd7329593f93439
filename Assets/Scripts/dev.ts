// Development only: lists the latest events under the signals in the corner panel.

LivePages.onFetchEvent(({ type, argsRaw }) => {
  const list = document.querySelector("#dev-panel ol");
  if (!list || argsRaw.signals === "{}") {
    return;
  }

  const entry = document.createElement("li");
  entry.title = Object.values(argsRaw).join(" ").slice(0, 500);
  entry.textContent = `${new Date().toLocaleTimeString()} ${type.replace("datastar-", "")} ${entry.title}`;
  list.prepend(entry);
  list.children[12]?.remove();
});

export {};
