package org.moveright.check.subjects;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What {@link Accounts} must do, written for one thread. */
public class AccountsModel {
  private final Set<String> receipts = new HashSet<>();
  private final Map<Accounts.Kind, Long> balances = new EnumMap<>(Accounts.Kind.class);

  /** Pays in, unless this receipt has been paid in before. */
  public boolean deposit(String receipt, Accounts.Kind to, int amount) {
    if (!receipts.add(receipt)) {
      return false;
    }
    balances.put(to, balance(to) + amount);
    return true;
  }

  /** Moves the amount, if it is there or the account may be overdrawn. */
  public boolean transfer(Accounts.Kind from, Accounts.Kind to, int amount, boolean overdraw) {
    if (!overdraw && balance(from) < amount) {
      return false;
    }
    balances.put(from, balance(from) - amount);
    balances.put(to, balance(to) + amount);
    return true;
  }

  public long balance(Accounts.Kind kind) {
    return balances.getOrDefault(kind, 0L);
  }

  public long total() {
    return balance(Accounts.Kind.CHECKING) + balance(Accounts.Kind.SAVINGS);
  }
}
