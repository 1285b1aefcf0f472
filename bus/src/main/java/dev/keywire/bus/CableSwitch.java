package dev.keywire.bus;

/** An analogue switch, such as a 4066, between two cables. Closed, it makes them one. */
public final class CableSwitch implements Stateful {
  private final Cable first;
  private final Cable second;
  private boolean closed;

  /** Makes a closed switch. A cable takes one switch at most. */
  public CableSwitch(Cable first, Cable second) {
    this.first = first;
    this.second = second;
    setClosed(true);
  }

  public boolean isClosed() {
    return closed;
  }

  public void setClosed(boolean closed) {
    connect(closed);
    first.settle();
    second.settle();
  }

  private void connect(boolean closed) {
    this.closed = closed;
    first.setJoined(closed ? second : null);
    second.setJoined(closed ? first : null);
  }

  @Override
  public void transfer(State state) {
    connect(state.flag("closed", closed));
    first.settleSilently();
    second.settleSilently();
  }
}
