// Finds every text in the source, and brings each Languages/*.po up to date with it. Translations are kept.
//   node scripts/texts.mjs [CODE]    also adds that language
//   node scripts/texts.mjs --check   changes nothing, and lists what is missing or wrong
//   node scripts/texts.mjs --pseudo  prints a language in which each text is ⟦marked⟧
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { po } from "gettext-parser";

const sourceFolders = ["Infrastructure", "Assets", "Chat", "Games", "Features"];
const literal = String.raw`"((?:[^"\\\n]|\\.)*)"`;
const patterns = {
  plain: new RegExp(String.raw`\b(?:T|Markup)\(\s*${literal}`, "g"),
  plural: new RegExp(String.raw`\bPlural\([^"]*${literal},\s*${literal}`, "g"),
  script: new RegExp(String.raw`\bt\(\s*${literal}`, "g"),
};

function filesUnder(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.map((name) => `${folder}/${name.replaceAll("\\", "/")}`).sort();
}

/** The library, each optional feature and the core keep their own words, so deleting a feature deletes its words. */
function languagesFolderOf(path) {
  const owner = path.match(/^(Infrastructure|Features\/Optional\/\w+)\//)?.[0] ?? "";
  return `${owner}Languages`;
}

function keyOf({ msgctxt, msgid }) {
  return `${msgctxt ?? ""}|${msgid}`;
}

function textsIn(path) {
  const source = readFileSync(path, "utf8").replace(/^\s*(\/\/|\/?\*).*$/gm, "");
  const found = (pattern) =>
    [...source.matchAll(pattern)].map((match) => match.slice(1).map((text) => JSON.parse(`"${text}"`)));
  if (path.endsWith(".ts")) {
    return found(patterns.script).map(([msgid]) => ({ msgctxt: "script", msgid }));
  }
  const plain = found(patterns.plain).map(([msgid]) => ({ msgid }));
  const plurals = found(patterns.plural).map(([msgid, plural]) => ({ msgid, msgid_plural: plural }));
  return [...plain, ...plurals].filter((text) => text.msgid !== "{0}");
}

/** Each folder of languages, with its texts. What the library or the core has, a feature does not repeat. */
function extract() {
  const paths = sourceFolders.flatMap(filesUnder).filter((path) => /\.(cs|cshtml|ts)$/.test(path));
  const isOptional = (path) => path.startsWith("Features/Optional/");
  const folders = new Map();
  const shared = new Set();
  for (const path of [...paths.filter((path) => !isOptional(path)), ...paths.filter(isOptional)]) {
    const texts = folders.get(languagesFolderOf(path)) ?? new Map();
    folders.set(languagesFolderOf(path), texts);
    for (const text of textsIn(path)) {
      if (!shared.has(keyOf(text)) && !texts.has(keyOf(text))) {
        texts.set(keyOf(text), { ...text, comments: { reference: basename(path) } });
      }
      if (!isOptional(path)) {
        shared.add(keyOf(text));
      }
    }
  }
  return folders;
}

/** Each language, with all its translations, whichever of its files they are in. */
function readLanguages() {
  const languages = new Map();
  for (const path of [...sourceFolders, "Languages"].flatMap(filesUnder).filter((path) => path.endsWith(".po"))) {
    const file = po.parse(readFileSync(path, "utf8"));
    const language = languages.get(basename(path, ".po")) ?? { entries: new Map() };
    languages.set(basename(path, ".po"), language);
    language.pluralForms = file.headers["Plural-Forms"] ?? language.pluralForms;
    for (const entry of Object.values(file.translations).flatMap(Object.values)) {
      if (entry.msgid !== "" && entry.msgstr.some((form) => form !== "")) {
        language.entries.set(keyOf(entry), entry);
      }
    }
  }
  return languages;
}

function formCountOf(text, language) {
  return text.msgid_plural ? Number(language.pluralForms?.match(/nplurals=(\d)/)?.[1] ?? 2) : 1;
}

function compile(code, pluralForms, entries) {
  const headers = { "Content-Type": "text/plain; charset=utf-8", Language: code };
  const translations = {};
  for (const entry of entries) {
    translations[entry.msgctxt ?? ""] ??= {};
    translations[entry.msgctxt ?? ""][entry.msgid] = entry;
  }
  const file = {
    charset: "utf-8",
    headers: pluralForms ? { ...headers, "Plural-Forms": pluralForms } : headers,
    translations,
  };
  return po.compile(file, { foldLength: 0 }).toString();
}

function write(path, language, texts) {
  const entries = texts.map((text) => {
    const known = language.entries.get(keyOf(text));
    const msgstr = known?.msgstr ?? Array(formCountOf(text, language)).fill("");
    return { ...text, comments: { ...known?.comments, ...text.comments }, msgstr };
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, compile(basename(path, ".po"), language.pluralForms, entries));
}

// A plural's form may say "one" or "both" in place of its count.
function placeholdersOf(sentence, text) {
  const names = [...sentence.matchAll(/\{\w*[}:]?/g)].map(([name]) => name);
  const needed = names.filter((name) => !text.msgid_plural || name !== "{count}");
  return [...new Set(needed)].sort().join(" ");
}

function faultIn(text, language) {
  const forms = language.entries.get(keyOf(text))?.msgstr ?? [];
  if (forms.length !== formCountOf(text, language) || forms.includes("")) {
    return "is not translated";
  }
  const wanted = placeholdersOf(text.msgid_plural ?? text.msgid, text);
  return forms.every((form) => placeholdersOf(form, text) === wanted) ? null : "has other placeholders";
}

function check(languages, texts) {
  for (const [code, language] of languages) {
    for (const text of texts.filter((text) => faultIn(text, language))) {
      console.log(`${code}: "${text.msgid}" ${faultIn(text, language)}`);
      process.exitCode = 1;
    }
  }
}

function marked(text) {
  const forms = text.msgid_plural ? [text.msgid, text.msgid_plural] : [text.msgid];
  return { ...text, msgstr: forms.map((form) => `⟦${form}⟧`) };
}

const [argument] = process.argv.slice(2);
const folders = extract();
const allTexts = [...folders.values()].flatMap((texts) => [...texts.values()]);
const languages = readLanguages();
if (argument === "--pseudo") {
  console.log(compile("eo", undefined, allTexts.map(marked)));
} else if (argument === "--check") {
  check(languages, allTexts);
} else {
  if (argument && !languages.has(argument)) {
    languages.set(argument, { entries: new Map() });
  }
  for (const [code, language] of languages) {
    for (const [folder, texts] of folders) {
      write(`${folder}/${code}.po`, language, [...texts.values()]);
    }
  }
}
