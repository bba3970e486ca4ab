package v2x.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TraceOptions;

class SpeedTraceTest {
    private static SpeedTrace read(String text) {
        return read(text, null, null);
    }

    private static SpeedTrace read(String text, String column, String unit) {
        return SpeedTrace.read(
                new DataFile("f.csv", "f.csv", text.replace('~', '\n').getBytes(UTF_8)), TraceOptions.of(column, unit));
    }

    @Test
    void speedIsLinearBetweenRowsAndHeldBeyondThem() {
        SpeedTrace trace = read("time_s,speed_mps~100,2~102,10~110,6");

        assertThat(trace.speedMps(-1)).isEqualTo(2);
        assertThat(trace.speedMps(0.5)).isEqualTo(4);
        assertThat(trace.speedMps(2)).isEqualTo(10);
        assertThat(trace.speedMps(6)).isEqualTo(8);
        assertThat(trace.speedMps(1000)).isEqualTo(6);
        assertThat(trace.durationS()).isEqualTo(10);
        assertThat(trace.maxSpeedMps()).isEqualTo(10);
        assertThat(trace.distanceM()).isEqualTo(2 * 6 + 8 * 8);
        assertThat(trace.notes()).isEmpty();
    }

    /** Each file holds 0, 12.5 and 20 m/s (45 and 72 km/h) at 0, 0.5 and 2 s. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (s);Speed (km/h)~0;0~0,5;45,0~2;72",
                "time_s\tspeed_mps~0\t0~0,5\t12,5~2\t20",
                "time [s]  speed [m/s]~  0,0   0,0~  0,5  12,5~  2,0  20,0",
                "\"time_s\",\"speed_mps\"~\"0\",\"0\"~\"0,5\",\"12,5\"~\"2\",\"20\"",
                "| time_s | speed_kmh |~|---|---|~| 0 | 0 |~| 0.5 | 45 |~| 2 | 72 |",
                "CYCSECS,CYCMPS,CYCGRADE~0,0,0~0.5,12.5,0~2,20,0",
                "Trip 7~Date,8,10,2019~2019,3~~time_s,mps~0,0~~,~# a stop~0.5,12.5~time_s,mps~2,20~~",
                "# time_s speed_kmh~0 0~0.5 45~2 72",
                "time_s,speed_kmh~# time, in seconds~0,0~0.5,45~2,72",
                "time,speed~s,km/h~0,0~0.5,45~2,72",
                "time speed~s km/h~0 0~0.5 45~2 72",
                "time_s,\"Speed~(km/h)\"~0,0~0.5,45~2,72",
                "CYCLE.TXT\tA schedule~Test Time, secs Target Speed, km/h~0\t0~0.5\t45~2\t72",
                "time,speed~0s,0 km/h~500ms,45 km/h~2s,20 m/s",
                "note,speed_mps,accel (m/s²),time_ms~\"a, b\",0,1,0~\"c~d\",1.25e1,1,500~,20,1,\"2,000\"",
                ",time_s,v (m/s)~0,0,0~1,0.5,12.5~2,2,20~Total,,32.5",
                "time_s cell speed_mps~0 A1 0~0.5  12.5~2 A1 20",
                "timestamp,speed_mps~1721811120.244,0~1721811120.744,12.5~1721811122.244,20",
                "timestamp,speed_mps~1721811120244,0~1721811120744,12.5~1721811122244,20",
                "when,speed_mps~23:59:59,0~23:59:59.5,12.5~0:00:01,20",
                "time,speed_mps~11:59:59 AM,0~11:59:59.5 AM,12.5~12:00:01 PM,20",
                "time,speed_mps~00:59.0,0~00:59.5,12.5~01:01.0,20",
                "time speed_mps~2024-02-29 23:59:59 0~2024-02-29 23:59:59.5 12.5~2024-03-01 00:00:01 20",
                "time,mps~2024-03-31T01:59:59+01:00,0~2024-03-31T00:59:59.5Z,12.5~2024-03-31T03:00:01+0200,20",
                "Zeit;v [km/h]~01.02.2024 23:59:59;0~01.02.2024 23:59:59,5;45~02.02.2024 00:00:01;72"
            })
    void theSameTripIsReadHoweverItIsWritten(String text) {
        SpeedTrace trace = read(text);

        assertThat(trace.rows()).isEqualTo(3);
        assertThat(trace.durationS()).isEqualTo(2);
        assertThat(trace.speedMps(0.5)).isEqualTo(12.5);
        assertThat(trace.distanceM()).isEqualTo(0.5 * 6.25 + 1.5 * 16.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,speed~0,0~10,20", "T;V~0;0~10;20"})
    void theSimplestTableIsSiAndSaysSo(String text) {
        SpeedTrace trace = read(text);

        assertThat(trace.distanceM()).isEqualTo(100);
        assertThat(String.join(" ", trace.notes())).contains("seconds", "m/s", "--unit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "0,0~1,5!unit",
                "time,speed,grade~0,0,0~1,5,0!unit",
                "time,speed (furlongs)~0,0~1,5!unit",
                "time,speed_ms~0,0~1,5!unit",
                "time_s,Speed1,Speed2~0,0,0~1,5,4!column",
                "time_s;WLTC;NEDC~0;0;0~1;5;4!column",
                "time_s,delay_ms~0,0~1,5!column"
            })
    void anOpenChoiceIsRefusedWithTheOptionThatSettlesIt(String text, String option) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("`" + option + ":`", "--" + option);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Short (mph)", "short", "3"})
    void aChosenCycleEndsWhereItsCellsDo(String column) {
        SpeedTrace trace = read("Time (s);Long;Short (mph)~0;0;0~1;9;100~2;9;~3;0;", column, null);

        assertThat(trace.durationS()).isEqualTo(1);
        assertThat(trace.maxSpeedMps()).isEqualTo(44.704);
        assertThat(trace.column()).isEqualTo("Short (mph)");
        assertThat(trace.notes()).isEmpty();
    }

    @Test
    void aUnitOptionOverridesTheHeaderWithANote() {
        SpeedTrace trace = read("time_s,speed_mph~0,72~1,72", null, "KM/H");

        assertThat(trace.maxSpeedMps()).isEqualTo(20);
        assertThat(trace.notes()).singleElement().asString().contains("km/h", "mph");
    }

    @Test
    void anUnknownColumnOrUnitIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> read("t,v~0,1", "sped", null)).hasMessageContainingAll("'sped'", "'t', 'v'");
        assertThatThrownBy(() -> read("t,v~0,1", null, "ms")).hasMessageContaining("m/s, km/h, mph");
    }

    @Test
    void aGapIsBridgedAndNoted() {
        SpeedTrace trace = read("time_s,mps~0,0~1,~2,n/a~4,8");

        assertThat(trace.speedMps(1)).isEqualTo(2);
        assertThat(trace.notes()).singleElement().asString().contains("gaps", "line 3");
    }

    @Test
    void aSpreadsheetErrorIsNoComment() {
        assertThatThrownBy(() -> read("time_s,mps~0,1~#REF!,2~2,1")).hasMessageContainingAll("f.csv:3:", "not a time");
        assertThatThrownBy(() -> read("time_s,mps~#DIV/0!,1~1,2~2,1")).hasMessageStartingWith("f.csv:2:");
    }

    @Test
    void secondsSinceMidnightAreNoSpreadsheetDates() {
        assertThat(read("time,speed~45355.5,1~45355.51,1").durationS()).isEqualTo(0.01);
    }

    @Test
    void aRepeatedTimeIsAStep() {
        SpeedTrace trace = read("time_s,mps~0,10~5,10~5,20~10,20");

        assertThat(trace.speedMps(4.99)).isEqualTo(10);
        assertThat(trace.speedMps(5)).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "time_s,mps~0,1~~1,-2!f.csv:4:!negative",
                "time_s,mps~0,NaN~1,2!f.csv:2:!finite",
                "time_s,mps~0,1~1,Infinity!f.csv:3:!finite",
                "time_s,mps~0,1~1,1e999!f.csv:3:!large",
                "time_s,mps~0,1~2,1~1,1!f.csv:4:!backwards",
                "time_s,mps~0,1~oops,1~2,1!f.csv:3:!not a time",
                "time,mps~45355.5,1~45355.5000115741,1!f.csv:!dates in days",
                "time_ms;mps~900;1~1.000;1!f.csv:3:!thousands",
                "time_s,mps~oops,1~1,1~2,1!f.csv:2:!cannot read",
                "time_s,mps~0,1~1,1~2x,1!f.csv:4:!not a time",
                "time_s,mps~0,1~1,12,5~2,1!f.csv:3:!decimal commas",
                "time_s,mps~0,1~1,\"2~2,1!f.csv:3:!quote",
                "time_s|mps~0|1~1|1,234!f.csv:3:!1.234 or 1234",
                "time_s,id,mps~0,a,1~0,b,2!f.csv:3:!one vehicle",
                "time_s  grade  mps~0       1      5~1              6!f.csv:3:!missing",
                "distance_m,mps~0,1~1,1!f.csv:!no time column",
                "time (days),mps~0,1~1,1!f.csv:!not known",
                "time_s,mps!f.csv:1:!no rows",
                "~!f.csv:!empty"
            })
    void aFaultIsRefusedWithItsPlaceAndCause(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @Test
    void tooManyRowsAreRefusedBeforeAnyIsParsed() {
        // Parsing would stop at the negative speed on line 2.
        String text = "t,v\n0,-1\n" + "1,1\n".repeat(10_000_000);

        assertThatThrownBy(() -> read(text))
                .hasMessageStartingWith("f.csv:10000002:")
                .hasMessageContaining("10 million");
    }
}
