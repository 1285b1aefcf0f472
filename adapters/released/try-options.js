// Gives an entry point each line of the input, such as `machine=at thermometer=21.5`, as options.
// It prints "ok" or the refusal for each.
import fs from "node:fs";
import { load, plugIntoNew } from "./running.js";

const [entry, name] = process.argv.slice(2);
const module = await load(entry);

for (const line of fs.readFileSync(0, "utf8").trim().split("\n")) {
  const pairs = line.split(" ").map((word) => word.split("="));
  const options = Object.fromEntries(pairs.map(([option, text]) => [option, valueOf(text)]));
  const endings = [];
  try {
    if (name === "plugIn") await plugIntoNew({ after: (it) => endings.push(it) }, module, options);
    else new module[name](options);
    console.log("ok");
  } catch (error) {
    console.log(String(error).replaceAll("\n", " "));
  }
  for (const end of endings) await end();
}

function valueOf(text = "true") {
  if (text === "function") return () => true;
  if (text === "true" || text === "false") return text === "true";
  if (text.endsWith(".bin")) return new Uint8Array(fs.readFileSync(text));
  return Number.isNaN(Number(text)) ? text : Number(text);
}
