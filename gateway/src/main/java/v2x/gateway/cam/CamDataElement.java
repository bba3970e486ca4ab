package v2x.gateway.cam;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import v2x.input.config.InputErrors;

/** The data elements of ETSI TS 102 894-2: whole steps within a range, and one step above it for "unavailable". */
enum CamDataElement {
    LATITUDE(1e7, -900_000_000, 900_000_000),
    LONGITUDE(1e7, -1_800_000_000, 1_800_000_000),
    HEADING(10, 0, 3600),
    SPEED(100, 0, 16_382),
    ACCELERATION(10, -160, 160),
    LENGTH(10, 1, 1022),
    WIDTH(10, 1, 61);

    // "Unavailable" for the elements that the emulator never fills in.
    static final int NO_ALTITUDE = 800_001;
    static final int NO_ALTITUDE_CONFIDENCE = 15;
    static final int NO_SEMI_AXIS = 4095;
    static final int NO_ORIENTATION = 3601;
    static final int NO_CONFIDENCE = 127;
    static final int NO_TRAILER_INDICATION = 4;
    static final int NO_ACCELERATION_CONFIDENCE = 102;
    static final int NO_CURVATURE = 1023;
    static final int NO_CURVATURE_CONFIDENCE = 7;
    static final int NO_CURVATURE_MODE = 2;
    static final int NO_YAW_RATE = 32_767;
    static final int NO_YAW_RATE_CONFIDENCE = 8;

    private final double stepsPerUnit;
    private final long least;
    private final long most;

    CamDataElement(double stepsPerUnit, long least, long most) {
        this.stepsPerUnit = stepsPerUnit;
        this.least = least;
        this.most = most;
    }

    /** A value beyond the range becomes its end, as the standard asks. */
    long steps(@Nullable Double value) {
        if (value == null) {
            return most + 1;
        }
        long steps = Math.round(value * stepsPerUnit);
        // North is 0, and 3600 is not to be used.
        return this == HEADING ? Math.floorMod(steps, most) : Math.max(least, Math.min(most, steps));
    }

    /** In SI units or degrees, except that "unavailable" keeps its number. */
    double decimal(@Nullable Double value) {
        return (double) steps(value) / (value == null ? 1 : stepsPerUnit);
    }

    @Nullable
    Double fromSteps(JsonNode node) throws MalformedCamException {
        if (node.isNumber() && !node.canConvertToExactIntegral()) {
            throw malformed(node, "a whole number of ETSI's steps");
        }
        return read(node, stepsPerUnit);
    }

    @Nullable
    Double fromDecimal(JsonNode node) throws MalformedCamException {
        boolean code = node.doubleValue() == (double) (most + 1) || node.doubleValue() == (double) most;
        return read(node, code ? stepsPerUnit : 1);
    }

    private @Nullable Double read(JsonNode node, double divisor) throws MalformedCamException {
        if (CamJson.absent(node)) {
            return null;
        }
        double value = node.doubleValue() / divisor;
        long steps = Math.round(value * stepsPerUnit);
        if (!node.isNumber() || steps < least || steps > most + 1) {
            throw malformed(node, "a number within ETSI's range");
        }
        return steps > most ? null : value;
    }

    private MalformedCamException malformed(JsonNode node, String wanted) {
        return new MalformedCamException("its " + name().toLowerCase(Locale.ROOT) + " is "
                + InputErrors.quote(node.toString()) + ", but must be " + wanted);
    }
}
