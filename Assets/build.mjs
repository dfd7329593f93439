// Builds styles, scripts and icons into artifacts/assets, each with a Brotli and a gzip copy.
// With --watch it rebuilds on every edit and skips the copies, which development does not serve.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { build, context } from "esbuild";

const out = "artifacts/assets";
const scripts = {
  entryPoints: ["app", "datastar", "dev"].map((name) => `Assets/Scripts/${name}.ts`),
  outdir: out,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
};

function tailwind(...flags) {
  const cli = "node_modules/@tailwindcss/cli/dist/index.mjs";
  const args = [cli, "-i", "Assets/Styles/app.css", "-o", `${out}/app.css`, "--minify", ...flags];
  // Its watcher ends when its input closes, which is when this process does.
  return spawn(process.execPath, args, { stdio: ["pipe", "inherit", "inherit"] });
}

await cp("Assets/Icons", out, { recursive: true });

if (process.argv.includes("--watch")) {
  tailwind("--watch");
  await (await context(scripts)).watch();
} else {
  const [[exitCode]] = await Promise.all([once(tailwind(), "exit"), build(scripts)]);
  if (exitCode !== 0) process.exit(1);

  for (const name of await readdir(out)) {
    if (/\.(br|gz|png)$/.test(name)) continue;
    const content = await readFile(`${out}/${name}`);
    await writeFile(`${out}/${name}.gz`, gzipSync(content, { level: 9 }));
    await writeFile(`${out}/${name}.br`, brotliCompressSync(content));
  }
}
