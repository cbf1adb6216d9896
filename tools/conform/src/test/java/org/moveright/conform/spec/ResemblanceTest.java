package org.moveright.conform.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveright.tla.value.Value;

class ResemblanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1;           1;                     true
          1;           "1";                   false
          1;           TRUE;                  false
          "x";         x;                     true
          "x";         "X";                   false
          IDLE;        "idle";                true
          null;        NoValue;               true
          null;        node;                  false
          null;        0;                     false
          0;           defaultInitValue;      true
          1;           defaultInitValue;      false
          <<4, 5>>;    (0 :> 4 @@ 1 :> 5);    true
          <<4, 5>>;    (0 :> 4 @@ 2 :> 5);    false
          <<4, 5>>;    (a :> 5 @@ b :> 4);    true
          <<4, 5>>;    (a :> 4 @@ b :> 5);    false
          <<4, 5>>;    <<4>>;                 false
          {2, 1};      1..2;                  true
          {1};         {1, 2};                false
          (1 :> "x");  <<x>>;                 true
          [f |-> 1];   [f |-> 1, g |-> 2];    false
          """)
  void theSpecMayWriteAValueInItsOwnWay(String java, String spec, boolean holds) {
    Resemblance resemblance = new Resemblance(List.of(Value.parse("b"), Value.parse("a")));

    assertThat(resemblance.holds(Value.parse(java), Value.parse(spec))).isEqualTo(holds);
  }
}
