package org.moveright.check.subjects;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Two accounts with a lock each. {@link AccountsModel} says what the methods do. */
public class Accounts {
  /** The names of the accounts. */
  public enum Kind {
    CHECKING,
    SAVINGS
  }

  static final class Account {
    long balance;
  }

  final Set<String> receipts = ConcurrentHashMap.newKeySet();
  private final Account checking = new Account();
  private final Account savings = new Account();

  Account account(Kind kind) {
    return kind == Kind.CHECKING ? checking : savings;
  }

  boolean claim(String receipt) {
    return receipts.add(receipt);
  }

  <T> T withBoth(Kind from, Kind to, Supplier<T> action) {
    boolean ascending = from.compareTo(to) < 0;
    synchronized (account(ascending ? from : to)) {
      synchronized (account(ascending ? to : from)) {
        return action.get();
      }
    }
  }

  public boolean deposit(String receipt, Kind to, int amount) {
    synchronized (account(to)) {
      if (!claim(receipt)) {
        return false;
      }
      account(to).balance += amount;
      return true;
    }
  }

  public boolean transfer(Kind from, Kind to, int amount, boolean overdraw) {
    return withBoth(
        from,
        to,
        () -> {
          if (!overdraw && account(from).balance < amount) {
            return false;
          }
          account(from).balance -= amount;
          account(to).balance += amount;
          return true;
        });
  }

  public long balance(Kind kind) {
    synchronized (account(kind)) {
      return account(kind).balance;
    }
  }

  public long total() {
    return withBoth(Kind.CHECKING, Kind.SAVINGS, () -> checking.balance + savings.balance);
  }

  /** Locks the accounts in the order of the arguments, so opposite transfers deadlock. */
  public static class UnorderedLocks extends Accounts {
    @Override
    <T> T withBoth(Kind from, Kind to, Supplier<T> action) {
      synchronized (account(from)) {
        synchronized (account(to)) {
          return action.get();
        }
      }
    }
  }

  /** Adds up one account at a time, so money on its way is counted twice or not at all. */
  public static class TornTotal extends Accounts {
    @Override
    public long total() {
      return balance(Kind.CHECKING) + balance(Kind.SAVINGS);
    }
  }

  /** Checks the balance before it takes the locks, so two transfers can overdraw an account. */
  public static class EarlyCheck extends Accounts {
    @Override
    public boolean transfer(Kind from, Kind to, int amount, boolean overdraw) {
      return (overdraw || balance(from) >= amount) && super.transfer(from, to, amount, true);
    }
  }

  /** Looks up a receipt and records it in two steps, so it can be paid into both accounts. */
  public static class DoubleDeposit extends Accounts {
    @Override
    boolean claim(String receipt) {
      boolean fresh = !receipts.contains(receipt);
      receipts.add(receipt);
      return fresh;
    }
  }
}
