package com.example;

/** A stack with a fault: a pop does not notice that another thread has changed the top. */
public final class HastyStack extends LinkedStack {
  @Override
  public Integer pop() {
    Node seen = top.get(); // ReadTop
    if (seen == null) {
      return null;
    }
    top.set(seen.below()); // Pop
    return seen.value();
  }
}
