// The guard itself, on packages of one line.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { breaks } from "./breaks.js";
import { missing } from "./missing.js";
import { Declarations, entryPointsOf } from "./package.js";

// A row is the older and the newer declarations, or what their manifests have in place of the usual.
const BREAKS = [
  ["const a: 1, b: 1", "const a: 1"],
  ["class A {}", "interface A {}"],
  ["class A { f(): void }", "class A {}"],
  ["class A { static x: number }", "class A { x: number }"],
  ["class A { f(x: 'a' | 'b'): void }", "class A { f(x: 'a'): void }"],
  ["class A { constructor(x?: number) }", "class A { constructor(x: number) }"],
  ["type Id = 'a' | 'b'", "type Id = 'a'"],
  ["function f(x: string): void", "function f(x: 'a' | 'b'): void"],
  ["function f(x?: number): void", "function f(): void"],
  ["function f(): void", "function f(x: number): void"],
  ["function f(): number", "function f(): number | undefined"],
  ["function f(): ('a' | 'b')[]", "function f(): 'a'[]"],
  ["function f(): 'a' | 'b'", "function f(): string"],
  ["function f(): Promise<{ x: 1 }>", "function f(): Promise<{ x?: 1 }>"],
  ["function f(o: { x?: 1; y?: 1 }): void", "function f(o: { x?: 1 }): void"],
  ["function f(o: { x?: 1 }): void", "function f(o: { x?: 1; y: 1 }): void"],
  ["function f(o: { on?(x: 1): void }): void", "function f(o: { on?(): void }): void"],
  ["function f(on: (x: 1) => void): void", "function f(on: (x?: 1) => void): void"],
  ["class A { on(x: 'a'): this; on(x: 'b'): this }", "class A { on(x: 'a'): this }"],
  [{ exports: { ".": "./index.js", "./more": "./index.js" } }, {}],
  [{ bin: "index.js" }, { bin: { other: "index.js" } }],
];

const GROWTH = [
  ["const a: 1", "const b: 1, a: 1"],
  ["class A { f(x: number): this }", "class A { g(): void; f(y: number, z?: 1): this }"],
  ["class A { f(a: A): void }", "class A { f(a: A): void; g(): void }"],
  ["type Id = 'a' | 'b'", "type Id = 'c' | 'b' | 'a'"],
  ["function f(): { id: 'a' | 'b' }[]", "function f(): { id: 'a' | 'b' | 'c'; x: 1 }[]"],
  ["function f(x: 'a'): void", "function f(x?: string): number"],
  ["function f(o: { x: number }): void", "function f(o: { x?: number | string; y?: 1 }): void"],
  ["function f(on: (x: 1) => void): void", "function f(on: (x: 1, y: 1) => void): void"],
  ["const a: Record<'x', 1>", "const a: B; interface B { x: 1 }"],
  ["class A { f(): void }", "class A { f: () => void }"],
  [{ bin: "index.js" }, { bin: { p: "index.js" }, exports: { ".": { import: "./index.js" } } }],
];

// A row is the declarations, a module, and what it lacks.
const MODULES = [
  ["const a: 1, b: 1", { a: 1 }, ["b"]],
  ["const a: { f(): { g(): void }[] }", { a: { f: () => [{}] } }, ["a.f()[0].g"]],
  ["class A { static x: 1; f(): void }", { A: class {} }, ["A.x", "A().f"]],
  ["const a: { x?: 1; y: 1 }; export type B = 1", { a: { y: 1 } }, []],
];

const root = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-test-"));
after(() => fs.rmSync(root, { recursive: true }));

function packageOf(cell) {
  const [declared, manifest] = typeof cell === "string" ? [cell, {}] : ["{}", cell];
  const folder = fs.mkdtempSync(path.join(root, "p"));
  const usual = { name: "p", type: "module", exports: "./index.js" };
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ ...usual, ...manifest }));
  fs.writeFileSync(path.join(folder, "index.d.ts"), `export ${declared}`);
  return folder;
}

const pairs = new Map([...BREAKS, ...GROWTH].map((row) => [row, row.map(packageOf)]));
const singles = MODULES.map(([declared]) => packageOf(declared));
const declarations = new Declarations(...[...pairs.values()].flat(), ...singles);

for (const [row, [older, newer]] of pairs) {
  test(`${JSON.stringify(row)} is ${BREAKS.includes(row) ? "a break" : "growth"}`, () => {
    const found = breaks(declarations, older, newer);

    assert.equal(found.length > 0, BREAKS.includes(row), found.join("\n"));
  });
}

MODULES.forEach(([text, module, lacks], i) => {
  test(`a module for ${text} lacks [${lacks}]`, async () => {
    const declared = declarations.exportsOf(entryPointsOf(singles[i]).get("p"));
    const makers = { A: (it) => new it.A() };

    assert.deepEqual(await missing(declarations.checker, declared, module, makers), lacks);
  });
});

test("declarations that do not compile are refused", () => {
  assert.throws(() => new Declarations(packageOf("const a: Unknown")), /Cannot find name/);
});
