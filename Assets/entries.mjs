// Writes the entry files of app.js and app.css. They import what every page uses, and then each .ts and .css file under
// Features/. So a feature brings its script and styles by having them in its folder.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const folder = "artifacts/entries";
export const entries = { script: `${folder}/app.ts`, style: `${folder}/app.css` };

// Games override the styles of these features, so they come first.
const sharedFeatures = ["Lobby", "Shared/GamePages", "Shared/TurnGames"];

function featureFiles(extension) {
  const names = readdirSync("Features", { recursive: true }).filter((name) => name.endsWith(extension));
  const paths = names.map((name) => `Features/${name.replaceAll("\\", "/")}`).sort();
  const shared = sharedFeatures.flatMap((feature) => paths.filter((path) => path.startsWith(`Features/${feature}/`)));
  return [...new Set([...shared, ...paths])];
}

// A file goes in Tailwind's layer for components, unless it names a layer itself.
function importStyle(path) {
  const namesLayer = readFileSync(path, "utf8").includes("@layer");
  return namesLayer ? `@import "../../${path}";` : `@import "../../${path}" layer(components);`;
}

function writeIfChanged(path, lines) {
  const text = `${lines.join("\n")}\n`;
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    writeFileSync(path, text);
  }
}

function isWorker(path) {
  return path.endsWith(".worker.ts");
}

/** A file such as push.worker.ts runs outside the page, so it is built by itself, as push.worker.js. */
export function workerEntries() {
  const paths = featureFiles(".ts").filter(isWorker);
  return Object.fromEntries(paths.map((path) => [basename(path, ".ts"), path]));
}

export function writeEntries() {
  mkdirSync(folder, { recursive: true });
  const scripts = ["Assets/Scripts/app.ts", ...featureFiles(".ts").filter((path) => !isWorker(path))].map(
    (path) => `import "../../${path}";`,
  );
  writeIfChanged(entries.script, scripts);
  writeIfChanged(entries.style, ['@import "../../Assets/Styles/app.css";', ...featureFiles(".css").map(importStyle)]);
}
