package v2x.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.InputException;

class ValueRangesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0%..90%:30%                       | 0%;30%;60%;90%
        0..0.3:0.1                        | 0;0.1;0.2;0.3
        0..50%:20%                        | 0%;20%;40%
        0 ms .. 1 s : 500 ms              | 0ms;500ms;1000ms
        -0.3..0.3:0.3                     | -0.3;0;0.3
        3..1:-1                           | 3;2;1
        2..4                              | 2;3;4
        5%, 10%..20%:10%                  | 5%;10%;20%
        {type: burst, mean: 30%},[1, 2],x | {type: burst, mean: 30%};[1, 2];x
        ../a.csv,1/../b.csv               | ../a.csv;1/../b.csv
        """)
    void listsAndRangesAreWrittenOutExactly(String text, String values) {
        assertThat(ValueRanges.parse(text, "--vary")).containsExactly(values.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0%..90%        | needs a step
        0%..90%:0%     | never reaches
        90%..0%:10%    | never reaches
        0m..1s:100ms   | Use one unit
        0..1:1e-9      | 100,000
        1,,2           | empty
        0%...90%:10%:5 | is no range
        """)
    void aBadRangeSaysWhatIsWrong(String text, String complaint) {
        assertThatThrownBy(() -> ValueRanges.parse(text, "--vary"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void frequenciesRiseAsTheirPeriodsDo() {
        Factor beacon = Factor.parse("network.beacon=2Hz,10Hz,200ms", "--of");

        assertThat(beacon.numbers("")).contains(List.of(0.5, 0.1, 0.2));
        assertThat(beacon.rising()).containsExactly(1, 2, 0);
        assertThat(Factor.parse("network.beacon=2Hz,10Hz", "--vary").numbers("Hz"))
                .contains(List.of(2.0, 10.0));
    }
}
