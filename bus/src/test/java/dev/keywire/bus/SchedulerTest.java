package dev.keywire.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  private final Scheduler scheduler = new Scheduler();
  private final List<String> fired = new ArrayList<>();
  private final Timer first = timer("first");
  private final Timer second = timer("second");

  private Timer timer(String name) {
    return scheduler.newTimer(() -> fired.add(name + " at " + scheduler.now()));
  }

  @Test
  void timersFireInOrderOfTimeAndThenOfMaking() {
    timer("third").startAt(5);
    second.startAt(10);
    first.startAt(10);
    assertThat(scheduler.nextEventTime()).isEqualTo(5);
    scheduler.advanceTo(10);
    assertThat(fired).containsExactly("third at 5", "first at 10", "second at 10");
    assertThat(scheduler.nextEventTime()).isEqualTo(Scheduler.NEVER);
  }

  @Test
  void aTimerCanBeMovedOrStopped() {
    first.startAfter(5);
    second.startAfter(7);
    first.startAfter(9);
    assertThat(scheduler.nextEventTime()).isEqualTo(7);
    second.stop();
    scheduler.advanceTo(8);
    assertThat(first.isRunning()).isTrue();
    scheduler.advanceTo(20);
    assertThat(fired).containsExactly("first at 9");
    assertThat(scheduler.now()).isEqualTo(20);
  }

  @Test
  void aTimeInThePastMeansNow() {
    scheduler.advanceTo(10);
    first.startAt(3);
    scheduler.advanceTo(10);
    assertThat(fired).containsExactly("first at 10");
  }

  @Test
  void anActionThatWaitsInPlaceLetsOthersGoFirstAndStopsAtTheHostsTime() {
    Timer[] ticker = new Timer[1];
    ticker[0] =
        scheduler.newTimer(
            () -> {
              do {
                fired.add("tick at " + scheduler.now());
              } while (ticker[0].passOrStart(10));
            });
    ticker[0].startAt(0);
    first.startAt(20);
    scheduler.advanceTo(39);
    assertThat(fired)
        .containsExactly("tick at 0", "tick at 10", "first at 20", "tick at 20", "tick at 30");
    assertThat(scheduler.nextEventTime()).isEqualTo(40);
  }

  @Test
  void aWaitThatEndsWithAnotherTimerGoesThroughTheScheduler() {
    Timer[] waiter = new Timer[1];
    waiter[0] =
        scheduler.newTimer(
            () -> {
              if (scheduler.now() == 10 || waiter[0].passOrStart(5)) {
                fired.add("waiter");
              }
            });
    waiter[0].startAt(5);
    first.startAt(10);
    scheduler.advanceTo(20);
    assertThat(fired).containsExactly("first at 10", "waiter");
  }
}
