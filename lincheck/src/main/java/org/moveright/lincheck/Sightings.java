package org.moveright.lincheck;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveright.EntryVisitor;
import org.moveright.LongEntry;

/** The entries that one query gave, in the order in which it gave them. */
final class Sightings implements EntryVisitor<String> {
  final List<LongEntry<String>> entries = new ArrayList<>();

  @Override
  public boolean visit(long key, String value) {
    return entries.add(new LongEntry<>(key, value));
  }

  Sightings with(@Nullable LongEntry<String> entry) {
    if (entry != null) {
      entries.add(entry);
    }
    return this;
  }

  @Override
  public String toString() {
    return entries.stream().map(e -> e.key() + "=" + e.value()).collect(joining(", ", "[", "]"));
  }
}
