// Builds the library's two scripts into artifacts/livepages, each with a Brotli and a gzip copy.
import { readFile, writeFile } from "node:fs/promises";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { build } from "esbuild";

const out = "artifacts/livepages";
const names = ["datastar", "livepages"];

await build({
  entryPoints: names.map((name) => `Infrastructure/Scripts/${name}.ts`),
  outdir: out,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  banner: { js: "/*! LivePages, with Datastar by Delaney Gillilan. MIT licence. */" },
  logLevel: "warning",
});

for (const name of names) {
  const content = await readFile(`${out}/${name}.js`);
  await writeFile(`${out}/${name}.js.gz`, gzipSync(content, { level: 9 }));
  await writeFile(`${out}/${name}.js.br`, brotliCompressSync(content));
}
