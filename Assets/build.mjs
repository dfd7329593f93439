// Builds styles, scripts and icons into artifacts/assets, each with a Brotli and a gzip copy.
// With --watch it rebuilds on every edit and skips the copies, which development does not serve.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { build, context } from "esbuild";
import { entries, workerEntries, writeEntries } from "./entries.mjs";

const out = "artifacts/assets";
const scripts = {
  entryPoints: { app: entries.script, dev: "Assets/Scripts/dev.ts", ...workerEntries() },
  outdir: out,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
};

function tailwind(...flags) {
  const cli = "node_modules/@tailwindcss/cli/dist/index.mjs";
  const args = [cli, "-i", entries.style, "-o", `${out}/app.css`, "--minify", ...flags];
  // Its watcher ends when its input closes, which is when this process does.
  return spawn(process.execPath, args, { stdio: ["pipe", "inherit", "inherit"] });
}

async function buildOnce() {
  const [[exitCode]] = await Promise.all([once(tailwind(), "exit"), build(scripts)]);
  if (exitCode !== 0) {
    process.exit(1);
  }

  for (const name of await readdir(out)) {
    if (/\.(br|gz|png)$/.test(name)) {
      continue;
    }
    const content = await readFile(`${out}/${name}`);
    await writeFile(`${out}/${name}.gz`, gzipSync(content, { level: 9 }));
    await writeFile(`${out}/${name}.br`, brotliCompressSync(content));
  }
}

async function buildOnEveryEdit() {
  // A feature may gain or lose a file.
  watch("Features", { recursive: true }, writeEntries);
  tailwind("--watch");
  const bundler = await context(scripts);
  await bundler.watch();
}

// Whatever an earlier build left here would be embedded too. A running app watches the folder, so it stays.
if (!process.argv.includes("--watch")) {
  await rm(out, { recursive: true, force: true });
}
await cp("Assets/Icons", out, { recursive: true });
writeEntries();
if (process.argv.includes("--watch")) {
  await buildOnEveryEdit();
} else {
  await buildOnce();
}
