// Records the built packages' declarations as the released ones. Release.java runs it.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { Declarations, PACKAGES, manifestOf } from "./package.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

for (const { built, released } of PACKAGES) {
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(released, name)), { recursive: true });
    fs.writeFileSync(path.join(released, name), text);
  };
  const files = new Declarations(built).files();
  const { name, type, exports, bin } = manifestOf(built);

  fs.rmSync(released, { recursive: true, force: true });
  write("package.json", `${JSON.stringify({ name, type, exports, bin }, null, 2)}\n`);
  files.forEach((file) => write(path.relative(built, file.fileName), printer.printFile(file)));
}
