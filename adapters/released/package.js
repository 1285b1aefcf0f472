// An npm package in a folder, as TypeScript sees it for a user.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const inAdapters = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** The folders of the packages that are published, and of their records. */
export const PACKAGES = ["js", "v86"].map((name) => ({
  built: inAdapters(name),
  released: inAdapters(`../test/released/npm/${name}`),
}));

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: [],
  // A record has no node_modules of its own.
  paths: { v86: [inAdapters("v86/node_modules/v86/v86.d.ts")] },
};

export function manifestOf(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
}

/** Each command, with its file. */
export function commandsOf(folder) {
  const { name, bin = {} } = manifestOf(folder);
  return typeof bin === "string" ? { [name]: bin } : bin;
}

/** Each name that a user can import, with the file of its declarations. */
export function entryPointsOf(folder) {
  const { name, exports } = manifestOf(folder);
  const subpaths = Object.keys(exports).filter((key) => key.startsWith("."));
  const importer = path.join(folder, "user.mts");
  const resolve = (entry) =>
    ts.resolveModuleName(
      entry,
      importer,
      OPTIONS,
      ts.sys,
      undefined,
      undefined,
      ts.ModuleKind.ESNext,
    ).resolvedModule?.resolvedFileName;
  const entries = (subpaths.length ? subpaths : ["."]).map((subpath) => name + subpath.slice(1));
  return new Map(
    entries.map((entry) => [entry, resolve(entry)]).filter(([, file]) => file?.endsWith(".d.ts")),
  );
}

/** The declarations of some packages. Types can be compared only within one of these. */
export class Declarations {
  #program;

  constructor(...folders) {
    const roots = folders.flatMap((folder) => [...entryPointsOf(folder).values()]);
    this.#program = ts.createProgram(roots, OPTIONS);
    this.checker = this.#program.getTypeChecker();
    // A type that is in error is `any`, which would match whatever was released.
    const errors = this.files().flatMap((file) => ts.getPreEmitDiagnostics(this.#program, file));
    if (errors.length) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  }

  files() {
    return this.#program.getSourceFiles().filter((file) => !isForeign(file));
  }

  /** The symbols that a file exports, by name. */
  exportsOf(file) {
    const { checker } = this;
    const module = checker.getSymbolAtLocation(this.#program.getSourceFile(file));
    const target = (it) => (it.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it);
    return new Map(checker.getExportsOfModule(module).map((it) => [it.name, target(it)]));
  }
}

/** Whether this is an object or a function of the package's own, unlike `Uint8Array` or `V86`. */
export function isOwnShape(type) {
  if (type.isIntersection()) return true;
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  if (type.objectFlags & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) return true;
  return type.symbol?.declarations.some((node) => !isForeign(node.getSourceFile())) ?? false;
}

function isForeign(file) {
  return file.fileName.includes("/node_modules/");
}
