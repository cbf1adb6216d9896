package org.moveright.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.claims.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --json} option, and the writing of its file. */
final class JsonOption {
  private static final int VERSION = 1;

  @Option(names = "--json", paramLabel = "FILE", description = "Also write the result as JSON.")
  @Nullable Path file;

  /** Refuses a file that cannot be written, before minutes of work go into it. */
  void requireWritable() {
    if (file == null) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new BadInputException("Cannot write " + file + ": it is a folder.");
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("Cannot write " + file + ": there is no folder " + folder + ".");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInputException("Cannot write " + file + ": permission denied.");
    }
  }

  void write(Map<String, ?> fields) throws IOException {
    if (file != null) {
      Map<String, Object> document = new LinkedHashMap<>(Map.of("version", VERSION));
      document.putAll(fields);
      ObjectMapper json = new ObjectMapper().enable(SerializationFeature.INDENT_OUTPUT);
      Files.writeString(file, json.writeValueAsString(document) + "\n");
    }
  }
}
