// Generates a client for a server, compiles play.ts against it in a folder, and prints what the game gave.
import { copyFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";

const [baseUrl, folder] = process.argv.slice(2);
const types = await openapiTS(new URL("/openapi.json", baseUrl));
const fetchPackage = createRequire(import.meta.url).resolve("openapi-fetch/package.json");

writeFileSync(join(folder, "api.d.ts"), astToString(types));
writeFileSync(join(folder, "package.json"), '{"type":"module"}');
copyFileSync(fileURLToPath(new URL("play.ts", import.meta.url)), join(folder, "play.ts"));
symlinkSync(dirname(dirname(fetchPackage)), join(folder, "node_modules"), "junction");

const program = ts.createProgram([join(folder, "play.ts")], {
  strict: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const faults = ts.getPreEmitDiagnostics(program);
if (faults.length > 0) {
  throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
}

program.emit();
const { play } = await import(pathToFileURL(join(folder, "play.js")));
console.log(JSON.stringify(await play(baseUrl)));
