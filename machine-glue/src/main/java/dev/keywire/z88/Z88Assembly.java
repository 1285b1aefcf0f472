package dev.keywire.z88;

import dev.keywire.blink.ComaRule;
import dev.keywire.blink.Z88Listener;
import dev.keywire.blink.machine.Blink;
import dev.keywire.blink.machine.KeyQueue;
import dev.keywire.blink.machine.Matrix;
import dev.keywire.blink.machine.ScanRoutine;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import org.jspecify.annotations.Nullable;

/** The parts, wired as on the board. A restore builds a new set, so a failed one harms nothing. */
final class Z88Assembly implements Stateful {
  final Scheduler scheduler = new Scheduler();
  final Matrix matrix = new Matrix();
  final Blink blink;
  final @Nullable ScanRoutine routine;
  final KeyQueue keys;

  Z88Assembly(ComaRule comaRule, boolean hasRoutine, Z88Listener listener, long time) {
    scheduler.advanceTo(time);
    blink = new Blink(scheduler, matrix, comaRule, listener);
    routine = hasRoutine ? new ScanRoutine(scheduler, blink, listener) : null;
    keys = new KeyQueue(scheduler, matrix, blink);
  }

  void powerOn() {
    if (routine != null) {
      routine.start();
    }
  }

  @Override
  public void transfer(State state) {
    state.part("scheduler", scheduler);
    state.part("matrix", matrix);
    state.part("blink", blink);
    if (routine != null) {
      state.part("routine", routine);
    }
    state.part("fingers", keys);
  }
}
