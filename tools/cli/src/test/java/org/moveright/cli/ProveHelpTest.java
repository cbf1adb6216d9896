package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What helps with a proof that does not go through: lemmas, and what TLC can reach. */
class ProveHelpTest {
  private static final String RELAY =
      """
      ---- MODULE Relay ----
      EXTENDS Integers
      CONSTANT N
      ASSUME N \\in Nat /\\ N > 1
      VARIABLES a, b, c
      TypeOK == a \\in Int /\\ b \\in Int /\\ c \\in Int
      Init == a = N /\\ b = N /\\ c = N
      Next == a' = (a + 1) % 3 /\\ b' = a /\\ c' = b
      A == a >= 0
      B == b >= 0
      C == c >= 0
      Positive == c > 0
      Some == N # 0
      Many == N > 2
      Never == a < 0
      ====
      """;

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();

  private int prove(String options) throws IOException {
    Path module = Files.writeString(folder.resolve("Relay.tla"), RELAY);
    Stream<String> command = Stream.of("prove", module.toString(), "--json", folder + "/out.json");
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(out))
        .execute(Stream.concat(command, Stream.of(options.split(" "))).toArray(String[]::new));
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("out.json").toFile()).get("checks").get(0);
  }

  @Test
  void lemmasAreProvedInTurnAndThenAssumed() throws IOException {
    assertThat(prove("--invariant C --lemma Some --lemma A --lemma B")).isZero();

    assertThat(out.toString()).contains("C is inductive, given the proved lemmas Some, A, B:");
    assertThat(json().get("provedLemmas")).hasToString("[\"Some\",\"A\",\"B\"]");
    assertThat(json().findValues("needs")).last().hasToString("[\"TypeOK\",\"B\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C --lemma B --lemma A | 1 | The lemma B is not inductive: 1 of 4 obligations failed. So C was not tried.",
        "C --lemma Never | 1 | Init breaks Never",
        "Many --lemma Many | 1 | The lemma Many does not follow from the ASSUMEs",
        "C --lemma A | 1 | C is not inductive, given the proved lemma A:",
        "C --lemma A --time-limit 0.001 | 3 | the lemma A is neither proved nor refuted",
        "A --time-limit 0.001 | 3 | ran out of time (--time-limit)",
        "A --time-limit 0 | 2 | --time-limit takes a number of seconds",
        "C --lemma Next | 2 | cannot be a lemma",
        "C --lemma Sone | 2 | Did you mean Some?"
      })
  void whatIsNotProvedIsNeverAssumed(String options, int status, String said) throws IOException {
    assertThat(prove("--invariant " + options)).isEqualTo(status);

    assertThat(out.toString()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C | N = 2 | unreachable | among all 5, so the counterexample's state is not reachable",
        "Positive | N = 2 | reached | breaks Positive in 3 steps. To see it, add INVARIANT Positive",
        "C | N = 1 | not-run | TLC could not tell whether that state is reachable: "
      })
  void tlcSaysWhetherItReachesTheTrouble(
      String invariant, String constants, String found, String said) throws IOException {
    Files.writeString(
        folder.resolve("Relay.cfg"), "INIT Init NEXT Next INVARIANT Never CONSTANT " + constants);

    assertThat(prove("--invariant " + invariant)).isEqualTo(1);

    assertThat(out.toString()).contains(said);
    assertThat(out.toString().contains("--infer")).isEqualTo(!found.equals("reached"));
    assertThat(json().get("tlc").get("found").asText()).isEqualTo(found);
  }
}
