// Prints the licences of everything in a package, from the packages that the last publish restored.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const read = (path) => readFileSync(path, "utf8");
const section = (title, text) => console.log(`${"=".repeat(80)}\n${title}\n\n${text.trim()}\n`);
const notices = (folder) =>
  readdirSync(folder)
    .filter((name) => /^(licen[cs]e|notice|third-party-notices)/i.test(name))
    .map((name) => read(join(folder, name)));

const restore = JSON.parse(read("artifacts/obj/Games/project.assets.json"));
const cached = (path) =>
  Object.keys(restore.packageFolders)
    .map((root) => join(root, path))
    .find(existsSync);
const runtimes = Object.values(restore.project.frameworks)
  .flatMap((framework) => framework.downloadDependencies ?? [])
  .filter(({ name }) => name.includes(".App.Runtime."))
  .map(({ name, version }) => `${name}/${version.match(/[\d.]+/)[0]}`);

const packages = Object.keys(restore.libraries).filter((name) => restore.libraries[name].type === "package");

for (const name of [...runtimes, ...packages]) {
  const folder = cached(name.toLowerCase());
  const manifest = read(join(folder, `${name.split("/")[0].toLowerCase()}.nuspec`));
  const field = (tag) => manifest.match(new RegExp(`<${tag}(?: [^>]*)?>(.*?)</${tag}>`, "s"))?.[1];
  const holder = field("copyright") ?? `Copyright ${field("authors")}`;
  section(name, [`${holder}\nLicence: ${field("license") ?? field("licenseUrl")}`, ...notices(folder)].join("\n\n"));
}

for (const name of ["@starfederation/datastar", "tailwindcss", "daisyui"]) {
  const { version, license, author } = JSON.parse(read(`node_modules/${name}/package.json`));
  const holder = author ? `Copyright ${author.name ?? author}\n` : "";
  section(`${name}/${version}`, [`${holder}Licence: ${license}`, ...notices(`node_modules/${name}`)].join("\n\n"));
}

if (existsSync(join(process.argv[2], "nats-server"))) {
  section("nats-server", "Copyright The NATS Authors\nLicence: Apache-2.0");
}

// These come without their text.
for (const name of readdirSync("scripts/licences")) {
  section(name.replace(".txt", ""), read(join("scripts/licences", name)));
}

// Many packages only name their licence, so here are the two texts.
section("MIT", read("LICENSE").replace(/^.*?(?=Permission is hereby)/s, ""));
section("Apache-2.0", notices("node_modules/typescript")[0]);
