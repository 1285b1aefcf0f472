import { performance } from "node:perf_hooks";

/** Keywire's time in nanoseconds. Like v86's timers it follows the wall clock, while v86 runs. */
export class Clock {
  #time = 0;
  #since = null;

  now() {
    const elapsed = this.#since === null ? 0 : performance.now() - this.#since;
    return this.#time + Math.floor(elapsed * 1e6);
  }

  set(time) {
    this.#time = time;
    if (this.#since !== null) this.#since = performance.now();
  }

  start() {
    this.#since ??= performance.now();
  }

  stop() {
    this.#time = this.now();
    this.#since = null;
  }
}
