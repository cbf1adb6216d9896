package org.moveright.prover.encode;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** The parts of one translation, which call one another. */
public final class Encoding {
  /** The translation cannot go on at this size, or in the time that is left. */
  public static final class AbandonedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public final Logic logic;
  public final Universe universe;
  final Size size;
  public final ValueOperations values = new ValueOperations(this);
  public final Mappings mappings = new Mappings(this);
  public final Sets sets = new Sets(this);
  public final SetMembers members = new SetMembers(this);
  public final Unknowns unknowns = new Unknowns(this);
  public final DomainErrors strays = new DomainErrors(this);
  final Axioms axioms = new Axioms(this);
  final Sequences sequences = new Sequences(this);
  final Guards guards = new Guards(this);
  final MovingBounds bounds = new MovingBounds(this);
  final Sums sums;
  final Counting counting;

  private final Supplier<Instant> deadline;
  private boolean limited;

  public Encoding(Context z3, Universe universe, Size size, Supplier<Instant> deadline) {
    this.logic = new Logic(z3, guards::reliedOn);
    this.universe = universe;
    this.size = size;
    this.deadline = deadline;
    counting = new Counting(this);
    sums = new Sums(this);
  }

  /** Returns the most members of an unknown set, and notes that the size made a difference. */
  int limit() {
    limited = true;
    return size.members();
  }

  /** Returns the axioms without those on sizes that most proofs do not need. */
  public List<BoolExpr> cheapAxioms() {
    return logic.axioms.stream().filter(axiom -> !axioms.costly.contains(axiom)).toList();
  }

  public boolean wasLimited() {
    return limited;
  }

  void checkTime() {
    if (Instant.now().isAfter(deadline.get())) {
      throw new AbandonedException();
    }
  }
}
