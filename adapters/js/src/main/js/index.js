export { Analyser } from "./analyser.js";
export * from "./constants.js";
export { AltGrFilter } from "./dom-keys.js";
export { HostAdapter } from "./host.js";
export { Keywire } from "./keywire.js";
export { Z88 } from "./z88.js";
