package org.moveright.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.ExitStatus;
import org.moveright.report.Contents;

/** What a run of {@code prove} came to, in each of the forms that it gives. */
interface ProofResult {
  void print(PrintWriter out);

  /** Returns it as one check of a JSON file. */
  Map<String, @Nullable Object> json(double seconds);

  Contents site(double seconds);

  ExitStatus status();
}
