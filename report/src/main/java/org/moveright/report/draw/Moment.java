package org.moveright.report.draw;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moveright.spec.Value;

/** One state of a behaviour, from which the others can be reached. */
record Moment(List<Frame> frames, int index) {
  Frame frame() {
    return frames.get(index);
  }

  boolean has(String variable) {
    return frame().state().containsKey(variable);
  }

  Term get(String variable) {
    Value value = frame().state().get(variable);
    if (value == null) {
      throw new IllegalArgumentException("there is no variable " + variable);
    }
    return new Term(value);
  }

  Term local(Term thread, String name) {
    return get("local").at(thread).field(name);
  }

  List<Term> threads() {
    return List.copyOf(get(has("pc") ? "pc" : has("at") ? "at" : "call").entries().keySet());
  }

  Optional<Moment> previous() {
    return index == 0 ? Optional.empty() : Optional.of(new Moment(frames, index - 1));
  }

  /** Returns every state of the behaviour. */
  List<Moment> all() {
    return IntStream.range(0, frames.size()).mapToObj(i -> new Moment(frames, i)).toList();
  }
}
