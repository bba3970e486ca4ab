package v2x.gateway.cam;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.OutsideStation;

/** Vanetza-NAP: ASN.1's names, with decimals in SI units and degrees. Only what comes out has an envelope. */
record VanetzaDialect(String prefix) implements CamDialect {
    private static final int CAM_MESSAGE_ID = 2;

    // Applications expect these fields, but no packet was on the air.
    private static final int NO_PACKET_SIZE = 0;
    private static final int NO_RSSI = -1;

    @Override
    public List<String> filters() {
        return List.of(
                filter(TopicQueue.IN), filter(TopicQueue.IN) + "_full", filter(TopicQueue.OUT), prefix + "/own/cam");
    }

    @Override
    public String filter(TopicQueue queue) {
        return prefix + (queue == TopicQueue.IN ? "/in/cam" : "/out/cam");
    }

    @Override
    public Publication write(Cam cam, String vehicle, TopicQueue queue, Receipt receipt) {
        ObjectNode body = CamJson.object().put("generationDeltaTime", cam.deltaTimeMs());
        ObjectNode parameters = body.putObject("camParameters");
        ObjectNode basic = parameters.putObject("basicContainer").put("stationType", cam.stationType());
        fillPosition(cam, basic.putObject("referencePosition"));
        fillMotion(cam, parameters.putObject("highFrequencyContainer").putObject("basicVehicleContainerHighFrequency"));
        if (queue == TopicQueue.IN) {
            return new Publication(filter(queue), CamJson.bytes(body.put("stationId", cam.station())));
        }
        ObjectNode envelope = CamJson.object()
                .put("timestamp", BigDecimal.valueOf(receipt.unixMs(), 3))
                .put("rssi", NO_RSSI)
                .put("stationID", cam.station())
                .put("stationAddr", address(cam.station()))
                .put("receiverID", receipt.station())
                .put("receiverType", receipt.stationType())
                .put("packet_size", NO_PACKET_SIZE);
        ObjectNode fields = envelope.putObject("fields");
        fields.putObject("header")
                .put("protocolVersion", 2)
                .put("messageId", CAM_MESSAGE_ID)
                .put("stationId", cam.station());
        fields.set("cam", body);
        return new Publication(filter(queue), CamJson.bytes(envelope));
    }

    /** A locally administered MAC address that ends in the station's id. */
    private static String address(long station) {
        return "02:00:"
                + HexFormat.ofDelimiter(":")
                        .formatHex(ByteBuffer.allocate(4).putInt((int) station).array());
    }

    private static void fillPosition(Cam cam, ObjectNode position) {
        position.put("latitude", CamDataElement.LATITUDE.decimal(cam.latitudeDeg()))
                .put("longitude", CamDataElement.LONGITUDE.decimal(cam.longitudeDeg()))
                .putObject("positionConfidenceEllipse")
                .put("semiMajorAxisLength", CamDataElement.NO_SEMI_AXIS)
                .put("semiMinorAxisLength", CamDataElement.NO_SEMI_AXIS)
                .put("semiMajorAxisOrientation", CamDataElement.NO_ORIENTATION);
        position.putObject("altitude")
                .put("altitudeValue", CamDataElement.NO_ALTITUDE)
                .put("altitudeConfidence", CamDataElement.NO_ALTITUDE_CONFIDENCE);
    }

    private static void fillMotion(Cam cam, ObjectNode motion) {
        motion.putObject("heading")
                .put("headingValue", CamDataElement.HEADING.decimal(cam.headingDeg()))
                .put("headingConfidence", CamDataElement.NO_CONFIDENCE);
        motion.putObject("speed")
                .put("speedValue", CamDataElement.SPEED.decimal(cam.speedMps()))
                .put("speedConfidence", CamDataElement.NO_CONFIDENCE);
        motion.put("driveDirection", 0)
                .putObject("vehicleLength")
                .put("vehicleLengthValue", CamDataElement.LENGTH.decimal(cam.lengthM()))
                .put("vehicleLengthConfidenceIndication", CamDataElement.NO_TRAILER_INDICATION);
        motion.put("vehicleWidth", CamDataElement.WIDTH.decimal(cam.widthM()))
                .putObject("longitudinalAcceleration")
                .put("value", CamDataElement.ACCELERATION.decimal(cam.accelMps2()))
                .put("confidence", CamDataElement.NO_ACCELERATION_CONFIDENCE);
        motion.putObject("curvature")
                .put("curvatureValue", CamDataElement.NO_CURVATURE)
                .put("curvatureConfidence", CamDataElement.NO_CURVATURE_CONFIDENCE);
        motion.put("curvatureCalculationMode", CamDataElement.NO_CURVATURE_MODE)
                .putObject("yawRate")
                .put("yawRateValue", CamDataElement.NO_YAW_RATE)
                .put("yawRateConfidence", CamDataElement.NO_YAW_RATE_CONFIDENCE);
    }

    /** The releases of 2022 also had a flat form, with every value at the top. */
    @Override
    public Cam read(byte[] payload) throws MalformedCamException {
        JsonNode envelope = CamJson.parse(payload);
        JsonNode body = envelope.has("fields") ? CamJson.required(envelope.path("fields"), "cam") : envelope;
        boolean flat = body.has("latitude");
        JsonNode basic = flat ? body : CamJson.required(CamJson.required(body, "camParameters"), "basicContainer");
        JsonNode position = flat ? body : CamJson.required(basic, "referencePosition");
        JsonNode motion = flat
                ? body
                : CamJson.required(body.path("camParameters"), "highFrequencyContainer")
                        .path("basicVehicleContainerHighFrequency");
        return new Cam(
                station(envelope),
                CamJson.stationType(basic, "stationType"),
                unixMs(envelope.path("timestamp")),
                CamJson.deltaTime(body, "generationDeltaTime"),
                CamDataElement.LATITUDE.fromDecimal(CamJson.required(position, "latitude")),
                CamDataElement.LONGITUDE.fromDecimal(CamJson.required(position, "longitude")),
                CamDataElement.HEADING.fromDecimal(value(motion, "heading", "heading")),
                CamJson.signed(
                        CamDataElement.SPEED.fromDecimal(value(motion, "speed", "speed")),
                        motion.path("driveDirection")),
                CamDataElement.ACCELERATION.fromDecimal(value(motion, "longitudinalAcceleration", "acceleration")),
                CamDataElement.LENGTH.fromDecimal(value(motion, "vehicleLength", "length")),
                CamDataElement.WIDTH.fromDecimal(value(motion, "vehicleWidth", "width")));
    }

    private static JsonNode value(JsonNode motion, String name, String flatName) {
        JsonNode node = motion.path(motion.has(name) ? name : flatName);
        return node.has("value") ? node.path("value") : node.has(name + "Value") ? node.path(name + "Value") : node;
    }

    /** An application may leave the id to its stack, and is then station 0. */
    private static long station(JsonNode envelope) throws MalformedCamException {
        for (JsonNode parent : List.of(envelope, envelope.path("fields").path("header"))) {
            for (String name : List.of("stationId", "stationID")) {
                if (parent.has(name)) {
                    return CamJson.whole(parent, name, OutsideStation.LAST_ID);
                }
            }
        }
        return 0;
    }

    private static @Nullable Long unixMs(JsonNode seconds) throws MalformedCamException {
        if (CamJson.absent(seconds)) {
            return null;
        }
        if (!seconds.isNumber() || seconds.doubleValue() < 0) {
            throw new MalformedCamException("its timestamp is no Unix time in seconds");
        }
        return Math.round(seconds.doubleValue() * 1000);
    }
}
