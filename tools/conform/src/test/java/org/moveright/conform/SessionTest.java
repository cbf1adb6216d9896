package org.moveright.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.moveright.conform.run.Fault;
import org.moveright.harness.BadInputException;
import org.moveright.harness.Finding;

@Execution(ExecutionMode.CONCURRENT)
class SessionTest {
  /** It spins with no hint, has a label with no statement, and guards a plain field. */
  private static final Subject PETERSON =
      new Subject(
          """
          final boolean[] flag = new boolean[2]; volatile int turn; int count;
          void enter(int me) {
            flag[me] = true; // raise
            turn = 1 - me; // defer
            while (flag[1 - me] && turn != me) ; // spin
            count++; // work
            flag[me] = false; // lower
          }
          """,
          """
          \\* spin accesses: 2
          (* --algorithm S
          variables flag = [i \\in 0..1 |-> FALSE], turn = 0, count = 0;
          process p \\in 0..1 begin
            idle: skip;
            raise: flag[self] := TRUE;
            defer: turn := 1 - self;
            spin: await ~flag[1 - self] \\/ turn = self;
            work: count := count + 1;
            lower: flag[self] := FALSE;
          end process;
          end algorithm; *)
          """,
          "",
          "enter(0)",
          "enter(1)");

  private static final Subject COUNTER =
      new Subject(
          """
          final AtomicInteger count = new AtomicInteger();
          void add() {
            int seen;
            do {
              seen = count.get(); // Read
            } while (!count.compareAndSet(seen, seen + 1)); // Swap
          }
          """,
          """
          CONSTANT Threads
          VARIABLES count, seen, pc
          Init == count = 0 /\\ seen = [t \\in Threads |-> 0] /\\ pc = [t \\in Threads |-> "read"]
          Go(t, from, to) == pc[t] = from /\\ pc' = [pc EXCEPT ![t] = to]
          Read(t) == Go(t, "read", "swap") /\\ seen' = [seen EXCEPT ![t] = count] /\\ UNCHANGED count
          Swap(t) == /\\ IF count = seen[t] THEN count' = seen[t] + 1 /\\ Go(t, "swap", "done")
                        ELSE UNCHANGED count /\\ Go(t, "swap", "read")
                     /\\ UNCHANGED seen
          Done == \\A t \\in Threads : pc[t] = "done"
          Next == (\\E t \\in Threads : Read(t) \\/ Swap(t)) \\/ (Done /\\ UNCHANGED <<count, seen, pc>>)
          Adds == Done => count = 2
          """,
          "INIT Init NEXT Next CONSTANT Threads = {b, a} INVARIANT Adds",
          "add()",
          "add()");

  private static final Subject BOX =
      new Subject(
          """
          final Lock lock = new ReentrantLock(); final Condition changed = lock.newCondition();
          int puts; String item;
          void put(String given) throws Exception {
            lock.lock();
            try {
              while (item != null) changed.await();
              puts++;
              item = given; // Put
              changed.signalAll();
            } finally { lock.unlock(); }
          }
          void take() throws Exception {
            lock.lock();
            try {
              while (item == null) changed.await();
              item = null; // Take
              changed.signalAll();
            } finally { lock.unlock(); }
          }
          """,
          """
          CONSTANTS Threads, Items, Nil
          VARIABLES puts, item
          Init == puts = 0 /\\ item = Nil
          Put(t, given) == item = Nil /\\ item' = given /\\ puts' = puts + 1
          Take(t) == item # Nil /\\ item' = Nil /\\ UNCHANGED puts
          Next == \\E t \\in Threads : puts < 9 /\\ (Take(t) \\/ \\E given \\in Items : Put(t, given))
          """,
          "INIT Init NEXT Next CONSTANTS Threads = {1, 2, 3} Items = {x, y} Nil = Nil",
          "put(\"x\")",
          "put(\"y\")",
          "take(); take()");

  @TempDir Path folder;

  private Report holding(Subject subject) throws Exception {
    Report report = subject.runIn(folder);
    assertThat(report.finding())
        .as(String.join("\n", report.details()))
        .isInstanceOf(Finding.Holds.class);
    return report;
  }

  /** Returns all that it says. */
  private String violation(Subject subject, String property) throws Exception {
    Report report = subject.runIn(folder);
    String text = report.finding().summary() + "\n" + String.join("\n", report.details());
    assertThat(report.finding())
        .as(text)
        .isInstanceOfSatisfying(
            Finding.Violated.class,
            found -> assertThat(found.property()).as(text).isEqualTo(property));
    return text;
  }

  private String doubt(Subject subject) throws Exception {
    Finding finding = subject.runIn(folder).finding();
    assertThat(finding).isInstanceOf(Finding.Inconclusive.class);
    return finding.summary();
  }

  @Test
  void aPassSaysWhatWasComparedAndWhatWasTakenOnTrust() throws Exception {
    Report report = holding(PETERSON);

    assertThat(report.compared()).containsExactly("count", "flag", "turn");
    assertThat(report.inferred()).containsExactly("pc");
    assertThat(String.join("\n", report.notes()))
        .contains("No statement names idle", "spin is taken to be atomic");
  }

  @Test
  void swappedWritesAreRejectedAtTheFirst() throws Exception {
    Subject swapped =
        PETERSON.withJava(
            "flag[me] = true; // raise\n  turn = 1 - me; // defer",
            "turn = 1 - me; // defer\n  flag[me] = true; // raise");

    assertThat(violation(swapped, Fault.FOLLOWS))
        .contains("did defer (C.java:3) where the spec has raise");
  }

  @Test
  void aWrongValueIsShownBesideTheSpecs() throws Exception {
    assertThat(violation(COUNTER.withJava("seen + 1", "seen + 2"), Fault.FOLLOWS))
        .contains("Swap (C.java:6)", "changed count from 0 to 2", "Swap, which makes count = 1");
  }

  @Test
  void accessesThatAStepDoesNotDeclareAndThoseOutsideStepsAreAllNamed() throws Exception {
    Subject loose =
        PETERSON
            .withSpec("\\* spin accesses: 2", "")
            .withJava("flag[me] = true;", "boolean other = flag[1 - me]; flag[me] = true;");

    assertThat(violation(loose, Fault.ATOMIC))
        .contains(
            "C.java:3 accesses flag outside every step",
            "spin (C.java:5) makes several shared accesses");
  }

  @Test
  void twoCriticalSectionsAreTwoAccesses() throws Exception {
    Subject twice =
        BOX.withJava(
                "void take()", "int slip() { lock.lock(); lock.unlock(); return 0; } void take()")
            .withJava(
                "void put(String given) throws Exception {",
                "void put(String given) throws Exception { // Put\n slip();")
            .withJava("given; // Put", "given;");

    assertThat(violation(twice, Fault.ATOMIC)).contains("Put (C.java:3) makes several");
  }

  @Test
  void aRaceWithinAStepIsFoundThoughEveryRunFits() throws Exception {
    Subject hidden =
        new Subject(
            """
            int owner, count, hits; final AtomicInteger n = new AtomicInteger();
            final java.util.function.IntSupplier reads = n::get;
            final ReadWriteLock both = new ReentrantReadWriteLock();
            final Set<Integer> set = Collections.newSetFromMap(new ConcurrentHashMap<>());
            volatile boolean open;
            void all(int me) { claim(me); lambda(); reader(); wrapped(); wake(); }
            void claim(int me) { if (owner == 0) owner = me; } // Claim
            void lambda() { n.set(reads.getAsInt() + 1); } // Lambda
            void reader() { both.readLock().lock(); hits++; both.readLock().unlock(); } // Reader
            void wrapped() { if (!set.remove(1)) set.add(1); } // Wrapped
            void wake() { LockSupport.unpark(Thread.currentThread()); open = true; } // Wake
            """,
            """
            CONSTANT Threads
            VARIABLE count
            Init == count = 0
            Claim(t) == count' = count  Lambda(t) == count' = count  Reader(t) == count' = count
            Wrapped(t) == count' = count  Wake(t) == count' = count
            Next == \\E t \\in Threads : Claim(t) \\/ Lambda(t) \\/ Reader(t) \\/ Wrapped(t) \\/ Wake(t)
            """,
            "INIT Init NEXT Next CONSTANT Threads = {a, b}",
            "all(1)",
            "all(2)");

    assertThat(violation(hidden, Fault.ATOMIC))
        .contains(
            "Claim (C.java:7) makes",
            "Lambda (C.java:8) makes",
            "Reader (C.java:9) makes",
            "Wrapped (C.java:10) makes",
            "Wake (C.java:11) makes");
  }

  @Test
  void locksThatAStepTakesInTwoOrdersDeadlock() throws Exception {
    Subject crossed =
        BOX.withJava(
                "void take()",
                "final Object a = new Object(), b = new Object();\n void both(Object x, Object y) { synchronized (x) { synchronized (y) { } } } // Both\n void ab() { both(a, b); } void ba() { both(b, a); } void take()")
            .withSpec(
                "Next ==",
                "Both(t) == puts' = puts /\\ item' = item\nNext == (\\E t \\in Threads : Both(t)) \\/")
            .withThreads("ab()", "ba()", "ab()");

    assertThat(violation(crossed, Fault.DEADLOCK))
        .contains("2 waits at C.java:13, and holds b since C.java:13");
  }

  @Test
  void aWaitWithALimitMayRunOut() throws Exception {
    Subject timed =
        BOX.withJava(
            "while (item == null) changed.await();",
            "if (item == null) changed.await(1, TimeUnit.MINUTES);");

    assertThat(violation(timed.withThreads("put(\"x\")", "take()", ""), Fault.FOLLOWS))
        .contains("did Take (C.java:16)");
  }

  @Test
  void aCallThatReturnsIsNotOneThatWaits() throws Exception {
    Subject latch =
        new Subject(
            """
            int count = 2;
            synchronized void down() { count--; notifyAll(); } // Down
            synchronized void pass() throws Exception { // Pass
              while (count > 0) wait();
            }
            """,
            """
            CONSTANTS Workers, Boss
            VARIABLES count, waitSet
            Init == count = 2 /\\ waitSet = {}
            Down(t) == count > 0 /\\ count' = count - 1 /\\ waitSet' = {}
            Pass(t) == waitSet' = (IF count > 0 THEN {t} ELSE {}) /\\ UNCHANGED count
            Next == \\E t \\in (Boss \\cup Workers) \\ waitSet : Down(t) \\/ Pass(t)
            """,
            "INIT Init NEXT Next CONSTANTS Workers = {a, b} Boss = {c}",
            "pass()",
            "down()",
            "down()");

    holding(latch);
    assertThat(violation(latch.withJava("while", "if"), Fault.FOLLOWS))
        .contains("the spec puts the thread in waitSet");
  }

  @Test
  void aStepMayNotReadWhatItsActionDoesNotMention() throws Exception {
    Subject other =
        COUNTER.withSpec(
            "seen' = [seen EXCEPT ![t] = count]",
            "(\\E n \\in 0..2 : seen' = [seen EXCEPT ![t] = n])");

    assertThat(violation(other, Fault.FOLLOWS)).contains("Read reads count (C.java:5)");
  }

  @Test
  void aCallThatGivesUpWhereTheSpecTriesAgainIsRejected() throws Exception {
    Subject once =
        COUNTER.withJava(
            "} while (!count.compareAndSet(seen, seen + 1));",
            "} while (false); count.compareAndSet(seen, seen + 1);");

    assertThat(violation(once, Fault.FOLLOWS)).contains("stopped after Swap (C.java:6)");
  }

  @Test
  void whatIsUnderALockNeedsNoName() throws Exception {
    assertThat(holding(BOX).finding().summary()).contains("no other order of turns was left");
  }

  @Test
  void aWriteUnderALockMustStillBeTheSpecs() throws Exception {
    Subject extra = BOX.withJava("item = null; // Take", "item = null; // Take\n puts--;");

    assertThat(violation(extra, Fault.FOLLOWS))
        .contains("the write at C.java:17", "puts is 0 in the Java, and 1 in the spec");
  }

  @Test
  void aDeadlockComesWithItsSchedule() throws Exception {
    assertThat(
            violation(
                BOX.withJava("signalAll", "signal")
                    .withThreads(
                        "put(\"x\"); put(\"x\")", "put(\"y\")", "take(); take(); take(); take()"),
                Fault.DEADLOCK))
        .contains("3 waits at C.java:15", "1  ", "Take");
  }

  @Test
  void aSpinThatNothingEndsIsADeadlockToo() throws Exception {
    Subject stuck =
        PETERSON
            .withJava("flag[me] = false;", "flag[me] = true;")
            .withSpec("lower: flag[self] := FALSE", "lower: skip");

    assertThat(violation(stuck, Fault.DEADLOCK)).contains("spins at C.java:5");
  }

  @Test
  void aSpinThatGivesUpIsLeftToIt() throws Exception {
    Subject impatient =
        PETERSON
            .withJava(
                "while (flag[1 - me] && turn != me) ;",
                "for (int i = 0; i < 100 && flag[1 - me] && turn != me; i++) { // spin\n }\n")
            .withJava("\n // spin", "");

    assertThat(violation(impatient, Fault.FOLLOWS)).contains("did spin (C.java:5)");
  }

  @Test
  void anActionThatNoRunTakesIsNamed() throws Exception {
    Subject more =
        COUNTER
            .withSpec(
                "Done ==",
                "Reset(t) == Go(t, \"never\", \"read\") /\\ UNCHANGED <<count, seen>>\nDone ==")
            .withSpec("Read(t) \\/ Swap(t)", "Read(t) \\/ Swap(t) \\/ Reset(t)");

    assertThat(doubt(more)).contains("no run took Reset");
  }

  @Test
  void runsInWhichNothingIsComparedShowNothing() throws Exception {
    assertThat(doubt(COUNTER.withJava("count", "total"))).contains("no variable was compared");
  }

  @Test
  void aFaultOfTheSpecIsOneOfTheCodeOnlyIfTheCodeFollowsIt() throws Exception {
    Subject blind = COUNTER.withSpec("IF count = seen[t]", "IF TRUE").replayed();

    assertThat(doubt(blind)).contains("the spec violates Adds, but the Java does not follow");
    assertThat(
            violation(
                blind.withJava(
                    "} while (!count.compareAndSet(seen, seen + 1));",
                    "} while (false); count.set(seen + 1);"),
                "Adds"))
        .contains("the Java follows TLC's counterexample of 4 steps");
  }

  @Test
  void aLivelockIsFollowedLongerThanALoopThatGivesUpWouldLast() throws Exception {
    Subject polite =
        new Subject(
            """
            final boolean[] flag = new boolean[2];
            void enter(int me) {
              while (true) {
                flag[me] = true; // Raise
                if (!flag[1 - me]) return; // Look
                flag[me] = false; // Lower
              }
            }
            """,
            """
            CONSTANT Threads
            VARIABLES flag, pc
            Init == flag = [t \\in Threads |-> FALSE] /\\ pc = [t \\in Threads |-> "raise"]
            Go(t, from, to) == pc[t] = from /\\ pc' = [pc EXCEPT ![t] = to]
            Raise(t) == Go(t, "raise", "look") /\\ flag' = [flag EXCEPT ![t] = TRUE]
            Look(t) == Go(t, "look", IF flag[1 - t] THEN "lower" ELSE "in") /\\ UNCHANGED flag
            Lower(t) == Go(t, "lower", "raise") /\\ flag' = [flag EXCEPT ![t] = FALSE]
            Step(t) == Raise(t) \\/ Look(t) \\/ Lower(t)
            Next == \\E t \\in Threads : Step(t)
            Spec == Init /\\ [][Next]_<<flag, pc>> /\\ \\A t \\in Threads : WF_<<flag, pc>>(Step(t))
            Enters == <>(\\E t \\in Threads : pc[t] = "in")
            """,
            "SPECIFICATION Spec CONSTANT Threads = {0, 1} PROPERTY Enters",
            "enter(0)",
            "enter(1)");

    assertThat(violation(polite.replayed(), "Enters"))
        .containsPattern("for \\d{3} rounds of its cycle")
        .contains("are TLC's cycle")
        .doesNotContain("\n 40  ");
  }

  @Test
  void mistakesInTheInputComeWithTheirLineAndTheNearestName() {
    Map.of(
            COUNTER.withJava("// Swap", "// Swop"),
                "C.java:6: the spec has no action or label named Swop. Did you mean Swap?",
            COUNTER.withJava("seen + 1", "sen + 1"), "C.java:6: cannot find symbol",
            COUNTER.withThreads("add()", "ad()"), "Did you mean add?",
            COUNTER.withThreads("add()"), "the spec has 2 threads: b, a")
        .forEach(
            (subject, message) ->
                assertThatThrownBy(() -> subject.runIn(folder))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message));
  }
}
