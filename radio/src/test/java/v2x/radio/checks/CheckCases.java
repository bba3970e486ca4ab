package v2x.radio.checks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioSums;
import v2x.core.channel.RadioSums.DistanceBin;
import v2x.core.message.Topics;
import v2x.radio.itsg5.AdaptiveDcc;
import v2x.radio.itsg5.ReactiveDcc;

/** Every case. The reference values, and whom they are from, stand in reference.json. */
final class CheckCases {
    private static final String DCC_SERIES = "dcc series";
    private static final String OVERLOAD = "overload of 24 Mbit/s";
    private static final String ONE_SENDER = "one sender";

    private final ObjectMapper json = new ObjectMapper();
    private final JsonNode reference;

    CheckCases() {
        try (InputStream file = requireNonNull(CheckCases.class.getResourceAsStream("reference.json"))) {
            reference = json.readTree(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Unless {@code seeds} is given, each ring runs as many as its reference did. */
    Map<String, Supplier<List<Deviation>>> byName(OptionalInt seeds) {
        var cases = new LinkedHashMap<String, Supplier<List<Deviation>>>();
        rings().forEach(ring -> cases.put(ring.name(), ring.with(seeds.orElse(ring.seeds()), ring.seconds())::check));
        cases.put(DCC_SERIES, this::dccSeries);
        cases.put(OVERLOAD, CheckCases::overload);
        cases.put(ONE_SENDER, CheckCases::oneSender);
        return cases;
    }

    List<RingCase> rings() {
        return List.of(json.convertValue(reference.get("rings"), RingCase[].class));
    }

    List<Deviation> dccSeries() {
        JsonNode series = reference.get("dccSeries");
        var adaptive = new AdaptiveDcc();
        var reactive = new ReactiveDcc();
        var deviations = new ArrayList<Deviation>();
        for (int i = 0; i < series.get("cbr").size(); i++) {
            adaptive.measure((i + 1) * 100_000L, series.get("cbr").get(i).asDouble());
            reactive.measure((i + 1) * 100_000L, series.get("cbr").get(i).asDouble());
            deviations.add(Deviation.absolute(
                    "Vanetza: adaptive duty cycle",
                    DCC_SERIES,
                    adaptive.dutyCycle(),
                    series.get("delta").get(i).asDouble(),
                    1e-12));
            deviations.add(Deviation.absolute(
                    "Vanetza: reactive gap, in ms",
                    DCC_SERIES,
                    (double) reactive.gapMicros() / 1000,
                    series.get("reactive_gap_ms").get(i).asDouble(),
                    0));
        }
        return deviations;
    }

    /** 150 stations on 300 m each send 200 B at 100 Hz, which is four times what the channel carries. */
    static List<Deviation> overload() {
        var driver = new MediumDriver("""
                road: {type: ring, length: 300m}
                network: {beacon: 10ms, radio: {type: its-g5, warm_up: 500ms, background: {per_km: 500}}}
                """);
        driver.runRounds(250);
        return List.of(
                Deviation.absolute(
                        "overload: pdr at 100 m, from 0.05",
                        OVERLOAD,
                        driver.totals.pdr(RadioSums.binOf(100)),
                        0.05,
                        0.02),
                Deviation.absolute("overload: cbr, from 0.725", OVERLOAD, driver.totals.cbr(), 0.725, 0.015));
    }

    /** The references are integrals of the error curve over the shadowing. */
    static List<Deviation> oneSender() {
        double[] distancesM = {300, 400, 475};
        double[] delivered = {0.941, 0.503, 0.169};
        var driver = new MediumDriver("network: {radio: its-g5}");
        var stations = new ArrayList<NodePosition>(List.of(MediumDriver.vehicle("sender", 0)));
        for (double distanceM : distancesM) {
            stations.add(MediumDriver.vehicle("at" + distanceM, distanceM));
        }
        driver.stations = stations;
        for (int frame = 0; frame < 20_000; frame++) {
            driver.send(stations.get(0), Topics.STATE, List.of());
            driver.runRound();
        }
        var deviations = new ArrayList<Deviation>();
        for (int i = 0; i < distancesM.length; i++) {
            int bin = RadioSums.binOf(distancesM[i]);
            long accounted =
                    driver.totals.inBin(bin, DistanceBin::delivered) + driver.totals.inBin(bin, DistanceBin::range);
            deviations.add(Deviation.absolute(
                    "one sender: pdr at 300, 400 and 475 m", ONE_SENDER, driver.totals.pdr(bin), delivered[i], 0.015));
            deviations.add(Deviation.absolute(
                    "one sender: losses other than range", ONE_SENDER, (double) accounted, 20_000, 0));
        }
        return deviations;
    }
}
