package org.moveright.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moveright.harness.Sources;
import org.moveright.harness.TagComment;
import org.moveright.harness.TextFiles;
import org.moveright.report.Walk.Pane;
import org.moveright.tla.sany.Comments;

/** Finds the lines of the trees' Java that a step stands for, as the check saw them. */
record JavaLines(Sources sources) {
  private static final String TREES = "impl/src/main/java";
  private static final Pattern PLACE = Pattern.compile("(\\w+\\.java):(\\d{1,6})");
  private static final int MOST_PLACES = 3;
  private static final int WIDE = 6;
  private static final int NARROW = 1;

  private record Place(JavaFile file, int line) {
    @Override
    public String toString() {
      return file.name() + ":" + line;
    }
  }

  /** The statements of some files that have steps' names. */
  static final class Named {
    private final Map<String, List<Place>> places = new HashMap<>();
    private final boolean onlySpecIsPatched;

    private Named(boolean onlySpecIsPatched) {
      this.onlySpecIsPatched = onlySpecIsPatched;
    }

    /** A step of a spec has one of a statement's names, and a step of a run has them all. */
    private void add(TagComment tag, Place place) {
      Stream.concat(tag.names().stream(), Stream.of(String.join(TagComment.OR, tag.names())))
          .distinct()
          .forEach(name -> places.computeIfAbsent(name, none -> new ArrayList<>()).add(place));
    }

    boolean has(String action) {
      return places.containsKey(action);
    }

    /** A spec does not say which of the statements with its step's name is meant. A run does. */
    Pane pane(String action, String taken) {
      List<Place> found =
          places.getOrDefault(action, List.of()).stream()
              .filter(place -> taken.isEmpty() || place.toString().equals(taken))
              .toList();
      List<String> notes = new ArrayList<>();
      if (found.isEmpty()) {
        notes.add(
            action.equals("Call") || action.equals("Return")
                ? action + " is the caller's step, and has no statement in the tree."
                : "No statement has this name.");
      } else if (found.size() > 1) {
        notes.add(found.size() + " statements have this name.");
      }
      if (found.size() > MOST_PLACES) {
        notes.add(
            found.stream()
                .skip(MOST_PLACES)
                .map(Place::toString)
                .collect(joining(", ", "Not shown: ", ".")));
      }
      if (onlySpecIsPatched && !found.isEmpty()) {
        notes.add("The bug is seeded in the spec alone, so this Java is as shipped.");
      }
      return new Pane("java", "The Java", String.join(" ", notes), listings(found));
    }
  }

  /** Reads these files and folders, which are given from the project's root. */
  Named named(List<String> paths) throws IOException {
    Named named =
        new Named(
            !sources.patched().isEmpty()
                && sources.patched().keySet().stream()
                    .noneMatch(file -> file.toString().endsWith(".java")));
    for (String name : paths) {
      Path path = sources.home().resolve(name);
      for (Path file : Files.isDirectory(path) ? TextFiles.under(path, ".java") : List.of(path)) {
        String text = sources.read(file);
        List<TagComment> tags = TagComment.in(text);
        if (!tags.isEmpty()) {
          JavaFile java = JavaFile.parse(file, text);
          tags.forEach(tag -> named.add(tag, new Place(java, Comments.lineAt(text, tag.after()))));
        }
      }
    }
    return named;
  }

  /** Returns the lines that a text names as {@code File.java:12}, the last first. */
  List<Listing> mentionedIn(String text) throws IOException {
    List<Place> places = new ArrayList<>();
    for (MatchResult found : PLACE.matcher(text).results().toList()) {
      List<Path> files = filesNamed(found.group(1));
      if (files.size() == 1) {
        JavaFile java = JavaFile.parse(files.get(0), sources.read(files.get(0)));
        Place place = new Place(java, Integer.parseInt(found.group(2)));
        if (place.line >= 1 && place.line <= java.lines().size() && !places.contains(place)) {
          places.add(0, place);
        }
      }
    }
    return listings(places);
  }

  /** Two trees may have files of one name. A seeded bug's tree is the one that it patches. */
  private List<Path> filesNamed(String name) throws IOException {
    List<Path> files =
        TextFiles.under(sources.home().resolve(TREES).toRealPath(), name).stream()
            .filter(file -> file.endsWith(name))
            .toList();
    return files.size() < 2
        ? files
        : files.stream()
            .filter(
                file ->
                    sources.patched().keySet().stream()
                        .anyMatch(patched -> patched.resolveSibling(name).equals(file)))
            .toList();
  }

  private static List<Listing> listings(List<Place> places) {
    List<Listing> listings = new ArrayList<>();
    for (Place place : places.subList(0, Math.min(MOST_PLACES, places.size()))) {
      listings.add(place.file.around(place.line, listings.isEmpty() ? WIDE : NARROW));
    }
    return listings;
  }
}
