package org.moveright.interleave.steered;

import static java.util.Objects.requireNonNull;
import static org.jetbrains.lincheck.util.AnalysisSectionsKt.enterIgnoredSection;
import static org.jetbrains.lincheck.util.AnalysisSectionsKt.leaveIgnoredSection;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveright.interleave.steered.Places.Place;
import org.moveright.interleave.steered.SharedAccess.Cell;
import org.moveright.interleave.steered.SharedAccess.Kind;
import org.moveright.interleave.steered.SharedAccess.Origin;
import org.moveright.interleave.steered.SharedAccess.Site;

/** Tells a {@link Guide} what one thread does, in the terms of the subject's source. */
final class Reporter implements Observer {
  /** Within {@code java.util.concurrent} the parts of an object are not told apart. */
  private static final String WHOLE = "*";

  /** The JDK's maps keep their views in these fields, for which readers race with no harm. */
  private static final Set<String> VIEWS =
      Set.of("keySet", "values", "entrySet", "navigableKeySet");

  private static final Site NOWHERE = new Site("", "", "", Origin.ORDERING);

  /**
   * A call of the subject's that is under way.
   *
   * @param site for the accesses that the JDK makes in it
   * @param concurrent the same for those of {@code java.util.concurrent}
   */
  private record Frame(Site site, Site concurrent, @Nullable Object receiver, LockCall lock) {}

  private final int thread;
  private final Guide guide;
  private final Conductor conductor;

  /** For each array and object of the JDK, the field in which it was first found. */
  private final IdentityHashMap<Object, String> names;

  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Frame outside = new Frame(NOWHERE, NOWHERE, null, LockCall.NONE);
  private String line = "";

  Reporter(int thread, Guide guide, Conductor conductor, IdentityHashMap<Object, String> names) {
    this.thread = thread;
    this.guide = guide;
    this.conductor = conductor;
    this.names = names;
  }

  /** Returns the last line of the subject's at which the thread was seen. */
  String line() {
    return line;
  }

  private Frame frame() {
    return frames.isEmpty() ? outside : frames.getFirst();
  }

  private Site siteOf(Place place) {
    if (place.inSubject) {
      line = place.line;
      return new Site(place.line, place.method, "", Origin.SUBJECT);
    }
    return place.isConcurrent ? frame().concurrent : frame().site;
  }

  private static Site ordering(Site site) {
    return new Site(site.line(), site.method(), site.callee(), Origin.ORDERING);
  }

  private String nameOf(@Nullable Object object) {
    return names.getOrDefault(
        object, object == null ? "a static field" : "a " + object.getClass().getSimpleName());
  }

  @Override
  public void field(Place place, @Nullable Object owner, boolean writes) {
    Kind kind = writes ? Kind.WRITE : Kind.READ;
    if (place.inSubject) {
      Field field = Cells.field(place.owner, place.member);
      if (place.isReadOnly) {
        remember(writes ? null : Cells.read(field, owner), field::getName);
      } else {
        reportField(kind, place, field, owner, Modifier.isVolatile(field.getModifiers()));
      }
    } else if (!place.isReadOnly && !VIEWS.contains(place.member)) {
      reportInner(kind, place, owner, place.member);
    }
  }

  private void reportField(
      Kind kind, Place place, Field field, @Nullable Object owner, boolean isVolatile) {
    Cell cell = new Cell(owner == null ? field.getDeclaringClass() : owner, field);
    report(kind, cell, place, field::getName, () -> Cells.read(field, owner), isVolatile);
  }

  private void report(
      Kind kind,
      Cell cell,
      Place place,
      Supplier<String> name,
      Supplier<@Nullable Object> value,
      boolean isVolatile) {
    guide.accesses(thread, new SharedAccess(kind, cell, siteOf(place), name, value, isVolatile));
    remember(value.get(), name);
  }

  /** For an access that the JDK's code makes. */
  private void reportInner(Kind kind, Place place, @Nullable Object object, Object part) {
    Object receiver = frame().receiver;
    Cell cell = new Cell(object, place.isConcurrent && object != null ? WHOLE : part);
    guide.accesses(
        thread, new SharedAccess(kind, cell, siteOf(place), () -> nameOf(receiver), null, false));
  }

  private void remember(@Nullable Object value, Supplier<String> name) {
    if (value != null
        && !names.containsKey(value)
        && !(value instanceof String || value instanceof Boolean)) {
      names.put(value, name.get());
    }
  }

  @Override
  public void element(Place place, @Nullable Object array, int index, boolean writes) {
    reportElement(writes ? Kind.WRITE : Kind.READ, place, array, index, false);
  }

  private void reportElement(
      Kind kind, Place place, @Nullable Object array, int index, boolean isVolatile) {
    if (array == null || index < 0 || index >= Cells.length(array)) {
      return;
    } else if (!place.inSubject) {
      reportInner(kind, place, array, index);
      return;
    }
    Supplier<String> name = () -> nameOf(array) + "[" + index + "]";
    report(kind, new Cell(array, index), place, name, () -> Cells.read(array, index), isVolatile);
  }

  private void reportRange(Kind kind, Place place, @Nullable Object array, int from, int count) {
    if (array == null || !array.getClass().isArray()) {
      return;
    }
    Site site = siteOf(place);
    for (int i = Math.max(0, from); i - from < count && i < Array.getLength(array); i++) {
      int index = i;
      Cell cell = new Cell(array, place.isConcurrent ? WHOLE : index);
      Supplier<String> name = () -> nameOf(array) + "[" + index + "]";
      guide.accesses(thread, new SharedAccess(kind, cell, site, name, null, false));
    }
  }

  @Override
  public void call(Place place, @Nullable Object receiver, @Nullable Object[] parameters) {
    Frame frame = frame();
    if (place.owner.equals(Guide.MARKS)) {
      line = place.line;
      guide.marks(thread, place.member, parameters);
    } else if (place.inSubject) {
      frame = begin(place, receiver);
    }
    access(place, receiver, parameters);
    frames.push(frame);
  }

  private Frame begin(Place place, @Nullable Object receiver) {
    if (frames.isEmpty()) {
      guide.calls(thread);
    }
    line = place.line;
    String method = place.member;
    LockCall lock = LockCall.of(receiver, place);
    switch (lock) {
      case TAKES, SHARES -> guide.wants(thread, requireNonNull(receiver));
      case LEAVES -> guide.unlocks(thread, requireNonNull(receiver));
      case AWAITS -> guide.awaits(thread);
      case TRIES, SIGNALS -> {}
      case NONE -> {
        if (place.owner.endsWith(".ThreadLocalRandom")) {
          guide.draws();
        } else if (place.owner.equals("java.util.concurrent.locks.LockSupport")) {
          Site site = new Site(place.line, place.method, method, Origin.ORDERING);
          guide.parks(
              thread,
              method.equals("unpark")
                  ? new SharedAccess(
                      Kind.UPDATE,
                      new Cell(null, "permit"),
                      site,
                      () -> "a thread's permit",
                      null,
                      false)
                  : null);
        }
      }
    }
    boolean isAnAccess = lock == LockCall.NONE || lock == LockCall.TRIES;
    Site call =
        new Site(place.line, place.method, method, isAnAccess ? Origin.LIBRARY : Origin.ORDERING);
    if (Cells.isConcurrent(receiver)) {
      return new Frame(call, call, receiver, lock);
    }
    // Other classes of the JDK use concurrent ones for their own ends, as caches.
    boolean wraps =
        receiver != null && receiver.getClass().getName().startsWith("java.util.Collections$");
    return new Frame(
        new Site(place.line, place.method, method, Origin.SUBJECT),
        wraps ? call : ordering(call),
        receiver,
        lock);
  }

  /** For the calls that are accesses themselves. */
  private void access(Place place, @Nullable Object receiver, @Nullable Object[] parameters) {
    Object first = parameters.length > 0 ? parameters[0] : null;
    switch (requireNonNull(place.callee)) {
      case ATOMIC -> atomic(place, requireNonNull(receiver), first);
      case HANDLE, STATIC_HANDLE -> handle(place, receiver, parameters);
      case BUFFER -> {
        if (receiver != null) {
          Kind kind = place.isReadOnly ? Kind.READ : Kind.WRITE;
          Supplier<String> name = () -> nameOf(receiver);
          guide.accesses(
              thread,
              new SharedAccess(kind, new Cell(receiver, WHOLE), siteOf(place), name, null, false));
        }
      }
      case ARRAY_READ -> {
        int from = parameters.length > 2 && parameters[1] instanceof Integer i ? i : 0;
        int to = parameters.length > 2 ? 2 : 1;
        int end =
            parameters.length > to && parameters[to] instanceof Integer i ? i : Integer.MAX_VALUE;
        reportRange(Kind.READ, place, receiver == null ? first : receiver, from, end - from);
      }
      case ARRAY_WRITE -> {
        int from = parameters.length > 2 && parameters[1] instanceof Integer i ? i : 0;
        int end =
            parameters.length > 2 && parameters[2] instanceof Integer i ? i : Integer.MAX_VALUE;
        reportRange(Kind.WRITE, place, first, from, end - from);
      }
      case ARRAY_COPY -> {
        int count = (Integer) requireNonNull(parameters[4]);
        reportRange(Kind.READ, place, first, (Integer) requireNonNull(parameters[1]), count);
        reportRange(
            Kind.WRITE, place, parameters[2], (Integer) requireNonNull(parameters[3]), count);
      }
      default -> {}
    }
  }

  private void atomic(Place place, Object atomic, @Nullable Object first) {
    if (place.ignoresValue) {
      return;
    } else if (!place.inSubject) {
      reportInner(place.kind, place, atomic, WHOLE);
    } else if (Cells.length(atomic) >= 0 && first instanceof Integer index) {
      reportElement(place.kind, place, atomic, index, true);
    } else {
      Supplier<String> name = () -> nameOf(atomic);
      report(place.kind, new Cell(atomic, WHOLE), place, name, () -> Cells.read(atomic), true);
    }
  }

  private void handle(Place place, @Nullable Object handle, @Nullable Object[] parameters) {
    Object target = place.callee == Callee.HANDLE && parameters.length > 0 ? parameters[0] : null;
    Kind kind = place.kind;
    if (handle == null || (target == null && place.callee == Callee.HANDLE)) {
      return;
    } else if (!place.inSubject) {
      reportInner(kind, place, target, WHOLE);
      return;
    }
    Object second = parameters.length > 1 ? parameters[1] : null;
    if (target != null && target.getClass().isArray()) {
      reportElement(kind, place, target, Cells.index(target, second), true);
    } else {
      reportField(kind, place, Cells.fieldBehind(handle, target, second), target, true);
    }
  }

  @Override
  public void returned(@Nullable Object result) {
    enterIgnoredSection();
    try {
      Frame ended = frames.poll();
      // The JDK's own calls share the frame of the subject's call.
      if (ended != null
          && !ended.site.callee().isEmpty()
          && !isCurrent(ended)
          && !conductor.isOver()) {
        end(ended, result);
      }
    } finally {
      leaveIgnoredSection();
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two calls from one line are equal.
  private boolean isCurrent(Frame frame) {
    return frame == frame();
  }

  private void end(Frame frame, @Nullable Object result) {
    if (frame.lock == LockCall.AWAITS) {
      guide.awoke(thread);
    } else if (frame.lock.succeeded(result)) {
      Kind kind = frame.lock == LockCall.TAKES ? Kind.UPDATE : Kind.READ;
      guide.locked(thread, onLock(kind, requireNonNull(frame.receiver), frame.site));
    }
  }

  private SharedAccess onLock(Kind kind, Object lock, Site site) {
    return new SharedAccess(kind, new Cell(lock, "lock"), site, () -> nameOf(lock), null, false);
  }

  /** Reports what orders the threads, and is no access of the subject's. */
  private void order(Kind kind, Object lock) {
    guide.accesses(thread, onLock(kind, lock, NOWHERE));
  }

  @Override
  public void wants(Place place, Object monitor) {
    if (siteOf(place).origin() == Origin.SUBJECT) {
      guide.wants(thread, monitor);
    }
  }

  @Override
  public void entered(Place place, Object monitor) {
    order(Kind.UPDATE, monitor);
    if (siteOf(place).origin() == Origin.SUBJECT) {
      guide.locked(thread, onLock(Kind.UPDATE, monitor, ordering(siteOf(place))));
    }
  }

  @Override
  public void left(Place place, Object monitor) {
    order(Kind.UPDATE, monitor);
    if (siteOf(place).origin() == Origin.SUBJECT) {
      guide.unlocks(thread, monitor);
    }
  }

  @Override
  public void awaits(Place place, Object monitor) {
    line = place.inSubject ? place.line : line;
    order(Kind.UPDATE, monitor);
    guide.awaits(thread);
  }

  @Override
  public void awoke(Object monitor) {
    order(Kind.UPDATE, monitor);
    guide.awoke(thread);
  }

  @Override
  public void permit(@Nullable Object owner, boolean gives) {
    if (owner != null) {
      order(gives ? Kind.UPDATE : Kind.READ, owner);
    }
  }
}
