package org.moveright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private static Ran succeeding(Object... arguments) {
    Ran ran = Ran.command(arguments);
    assertThat(ran.status()).as(ran.err()).isZero();
    return ran;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "verify grenbst | Did you mean greenbst?",
        "bench MoveRight | Did you mean move-right?",
        "bench --keys 10 | --keys must be from 1000",
        "bench persistence --as-map | not for stores",
        "bench --keys 5000 --transfers plots | does not go with",
        "mutate grenbst | Did you mean greenbst?",
        "mutate --count 0 | at least 1",
        "coverage move-right | Nothing to measure",
        "coverage grenbst | Did you mean greenbst?",
        "verify --only tcl | tlc",
        "verify greenbst/sequental | Did you mean greenbst/sequential",
        "verify greenbst/sequential --only tlc | is a check of jqwik",
        "verify greenbst/unvalidated-hop | is a seeded bug",
        "verify move-right --only jqwik | Nothing to check",
        "verify --json no/such/folder/out.json | there is no folder",
        "list --json . | it is a folder",
        "explain unvalidated-hpo | greenbst/unvalidated-hop",
        "explain | Missing required parameter",
        "verify --shard 0/4 | I from 1 to N",
        "verify --shard 5/4 | I from 1 to N",
        "verify --shard 1/0 | I from 1 to N",
        "verify --shard=-1/4 | I from 1 to N",
        "list --shard 2 | I from 1 to N",
        "list --shard 1/99999999999 | I from 1 to N",
        "verify greenbst --only proof --shard 900/999999999 | shard 900/999999999 is empty",
        "verfy | verify",
        "verify --depp | --deep"
      })
  void badInputGetsItsCauseAndStatusTwo(String line, String message) {
    Ran ran = Ran.command((Object[]) line.split(" ", -1));

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(message).doesNotContain("Exception");
    assertThat(ran.out()).isEmpty();
  }

  @Test
  void aTreeLeavesOutTheTracesAndBugsOfAnotherWithItsProtocol() {
    Ran ran = succeeding("list", "occ-abtree");

    assertThat(ran.out())
        .contains(
            "elimination/occ-abtree-runs", "elimination/records", "occ-abtree/unvalidated-collect")
        .doesNotContain("elim-abtree-runs", "elim-abtree/slot-before-record");
  }

  @Test
  void aTreeLeavesOutTheModelsOfAnotherWhoseNameBeginsWithItsOwn() {
    Ran ran = succeeding("list", "packed");

    assertThat(ran.out())
        .contains(
            "one-way/packed-runs",
            "one-way/locked-scans",
            "one-way/any-size",
            "one-way/locked-proof")
        .doesNotContain(
            "one-way/packed-lockfree-runs", "one-way/marked-scans", "one-way/marked-proof");
  }

  @Test
  void aProtocolBringsTheTracesOfAllItsTrees() {
    Ran ran = succeeding("list", "elimination");

    assertThat(ran.out())
        .contains("occ-abtree-runs", "elim-abtree-runs", "elim-abtree/slot-before-record");
  }

  @Test
  void aTreeBringsItsProtocolAndListGivesNoOutcomes() throws IOException {
    Path file = folder.resolve("the list.json");

    succeeding("list", "greenbst", "--json", file);

    JsonNode json = new ObjectMapper().readTree(file.toFile());
    assertThat(json.get("version").asInt()).isEqualTo(1);
    assertThat(json.findValuesAsText("subject")).containsOnly("greenbst", "move-right");
    assertThat(json.findValuesAsText("engine")).contains("jqwik", "lincheck", "jcstress", "tlc");
    assertThat(json.get("checks"))
        .allSatisfy(
            check ->
                assertThat(check.fieldNames())
                    .toIterable()
                    .contains("id", "subject", "engine", "claims", "bug", "expected")
                    .doesNotContain("outcome", "seconds"));
  }

  @Test
  void oneCheckGivesOnlyTheClaimsItBearsOnAndLeavesOpenThoseThatNeedMore() throws IOException {
    Path file = folder.resolve("one.json");

    Ran ran = succeeding("verify", "greenbst/edge-cases", "--json", file);

    JsonNode json = new ObjectMapper().readTree(file.toFile());
    assertThat(json.get("checks").findValuesAsText("id")).containsExactly("greenbst/edge-cases");
    assertThat(ran.out())
        .containsPattern("holds +greenbst/frees-memory")
        .containsPattern("not checked +greenbst/is-a-navigable-map +greenbst/navigable-map did not")
        .doesNotContain("is-linearizable", "move-right/");
  }

  @Test
  void aDeepCheckThatIsNamedNeedsNoFlagAndGoesWithAWholeTree() {
    Ran ran = succeeding("list", "greenbst/stress-deep", "bt-tree");

    assertThat(ran.out())
        .contains("greenbst/stress-deep", "bt-tree/stress ")
        .doesNotContain("greenbst/stress ", "bt-tree/stress-deep");
  }

  @Test
  void coverageCountsOnlyWhatTheChosenChecksRun() throws IOException {
    Path file = folder.resolve("the branches.json");

    Ran ran =
        succeeding("coverage", "exponential", "--only", "jqwik", "--shard", "3/3", "--json", file);

    assertThat(ran.out())
        .containsPattern("\nexponential +\\d+ +[1-9]")
        .containsPattern("\nbt +\\d+ +0 ");
    JsonNode json = new ObjectMapper().readTree(file.toFile());
    assertThat(json.get("checks").findValuesAsText("outcome")).containsOnly("holds");
    assertThat(json.get("files").get(0).fieldNames())
        .toIterable()
        .containsExactly("file", "branches", "taken", "gaps");
  }

  @Test
  void explainShowsThePatchTheClaimAndARealCounterexample() {
    Ran ran = succeeding("explain", "floor-stays-left");

    assertThat(ran.out())
        .contains(
            "-       ELSE IF local[t].beyond",
            "It breaks greenbst/queries-miss-nothing",
            "This breaks QueryMissesNothing");
    assertThat(ran.err()).contains("[1/1] move-right/floor-stays-left@move-right/queries");
  }
}
