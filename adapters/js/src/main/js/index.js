export { Analyser } from "./analyser.js";
export { InputPort, Key, KeyboardModel, Machine, Switches, Z88Key } from "./catalogue.js";
export { BiosKeyBuffer, HostAdapter, HostClock } from "./host.js";
export { AltGrFilter } from "./dom-keys.js";
export { Keystrokes } from "./input.js";
export { Keywire } from "./keywire.js";
export { Z88 } from "./z88.js";
