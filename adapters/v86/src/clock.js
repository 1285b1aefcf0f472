// In nanoseconds. v86 runs its timers far more often than SOON, unless it is halted.
export const SOON = 20_000_000;
const LONGEST_LEAP = 1_000_000;
const LONGEST_REPLY = 50_000_000;

/** Keywire's time in nanoseconds. Like v86's timers it follows the wall clock, while v86 runs. */
export class Clock {
  #time = 0;
  #since = null;
  replyDueBy = 0;

  now() {
    const elapsed = this.#since === null ? 0 : performance.now() - this.#since;
    return this.#time + Math.floor(elapsed * 1e6);
  }

  /**
   * While the host is stalled the guest cannot read keys, and they would overrun the keyboard. So a
   * stall counts only as far as the next event, or a reply for which the guest's time-out runs on.
   */
  nowNear(nextEvent) {
    const now = this.now();
    const limit = Math.max(nextEvent + LONGEST_LEAP, this.replyDueBy);
    if (now <= limit) return now;
    this.set(limit);
    return limit;
  }

  expectReply(time) {
    this.replyDueBy = time + LONGEST_REPLY;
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
