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
record Vanetza(String prefix) implements Dialect {
    private static final int CAM_MESSAGE_ID = 2;

    // Applications expect these fields, but no packet was on the air.
    private static final int NO_PACKET_SIZE = 0;
    private static final int NO_RSSI = -1;

    @Override
    public List<String> filters() {
        return List.of(topic(Queue.IN), topic(Queue.IN) + "_full", topic(Queue.OUT));
    }

    private String topic(Queue queue) {
        return prefix + (queue == Queue.IN ? "/in/cam" : "/out/cam");
    }

    @Override
    public Message write(Cam cam, String vehicle, Queue queue, Receipt receipt) {
        ObjectNode body = Json.object().put("generationDeltaTime", cam.deltaTimeMs());
        ObjectNode parameters = body.putObject("camParameters");
        fillPosition(
                cam,
                parameters
                        .putObject("basicContainer")
                        .put("stationType", cam.stationType())
                        .putObject("referencePosition"));
        fillMotion(cam, parameters.putObject("highFrequencyContainer").putObject("basicVehicleContainerHighFrequency"));
        if (queue == Queue.IN) {
            return new Message(topic(queue), Json.bytes(body.put("stationId", cam.station())));
        }
        ObjectNode envelope = Json.object()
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
        return new Message(topic(queue), Json.bytes(envelope));
    }

    /** A locally administered MAC address that ends in the station's id. */
    private static String address(long station) {
        return "02:00:"
                + HexFormat.ofDelimiter(":")
                        .formatHex(ByteBuffer.allocate(4).putInt((int) station).array());
    }

    private static void fillPosition(Cam cam, ObjectNode position) {
        position.put("latitude", Element.LATITUDE.decimal(cam.latitudeDeg()))
                .put("longitude", Element.LONGITUDE.decimal(cam.longitudeDeg()))
                .putObject("positionConfidenceEllipse")
                .put("semiMajorAxisLength", Element.NO_SEMI_AXIS)
                .put("semiMinorAxisLength", Element.NO_SEMI_AXIS)
                .put("semiMajorAxisOrientation", Element.NO_ORIENTATION);
        position.putObject("altitude")
                .put("altitudeValue", Element.NO_ALTITUDE)
                .put("altitudeConfidence", Element.NO_ALTITUDE_CONFIDENCE);
    }

    private static void fillMotion(Cam cam, ObjectNode motion) {
        motion.putObject("heading")
                .put("headingValue", Element.HEADING.decimal(cam.headingDeg()))
                .put("headingConfidence", Element.NO_CONFIDENCE);
        motion.putObject("speed")
                .put("speedValue", Element.SPEED.decimal(cam.speedMps()))
                .put("speedConfidence", Element.NO_CONFIDENCE);
        motion.put("driveDirection", 0)
                .putObject("vehicleLength")
                .put("vehicleLengthValue", Element.LENGTH.decimal(cam.lengthM()))
                .put("vehicleLengthConfidenceIndication", Element.NO_TRAILER_INDICATION);
        motion.put("vehicleWidth", Element.WIDTH.decimal(cam.widthM()))
                .putObject("longitudinalAcceleration")
                .put("value", Element.ACCELERATION.decimal(cam.accelMps2()))
                .put("confidence", Element.NO_ACCELERATION_CONFIDENCE);
        motion.putObject("curvature")
                .put("curvatureValue", Element.NO_CURVATURE)
                .put("curvatureConfidence", Element.NO_CURVATURE_CONFIDENCE);
        motion.put("curvatureCalculationMode", Element.NO_CURVATURE_MODE)
                .putObject("yawRate")
                .put("yawRateValue", Element.NO_YAW_RATE)
                .put("yawRateConfidence", Element.NO_YAW_RATE_CONFIDENCE);
    }

    /** The releases of 2022 also had a flat form, with every value at the top. */
    @Override
    public Cam read(byte[] payload) throws MalformedCam {
        JsonNode envelope = Json.parse(payload);
        JsonNode body = envelope.has("fields") ? Json.required(envelope.path("fields"), "cam") : envelope;
        boolean flat = body.has("latitude");
        JsonNode basic = flat ? body : Json.required(Json.required(body, "camParameters"), "basicContainer");
        JsonNode position = flat ? body : Json.required(basic, "referencePosition");
        JsonNode motion = flat
                ? body
                : Json.required(body.path("camParameters"), "highFrequencyContainer")
                        .path("basicVehicleContainerHighFrequency");
        return new Cam(
                station(envelope),
                Json.stationType(basic, "stationType"),
                unixMs(envelope.path("timestamp")),
                Json.deltaTime(body, "generationDeltaTime"),
                Element.LATITUDE.fromDecimal(Json.required(position, "latitude")),
                Element.LONGITUDE.fromDecimal(Json.required(position, "longitude")),
                Element.HEADING.fromDecimal(value(motion, "heading", "heading")),
                Json.signed(Element.SPEED.fromDecimal(value(motion, "speed", "speed")), motion.path("driveDirection")),
                Element.ACCELERATION.fromDecimal(value(motion, "longitudinalAcceleration", "acceleration")),
                Element.LENGTH.fromDecimal(value(motion, "vehicleLength", "length")),
                Element.WIDTH.fromDecimal(value(motion, "vehicleWidth", "width")));
    }

    private static JsonNode value(JsonNode motion, String name, String flatName) {
        JsonNode node = motion.path(motion.has(name) ? name : flatName);
        return node.has("value") ? node.path("value") : node.has(name + "Value") ? node.path(name + "Value") : node;
    }

    /** An application may leave the id to its stack, and is then station 0. */
    private static long station(JsonNode envelope) throws MalformedCam {
        for (JsonNode parent : List.of(envelope, envelope.path("fields").path("header"))) {
            for (String name : List.of("stationId", "stationID")) {
                if (parent.has(name)) {
                    return Json.whole(parent, name, OutsideStation.LAST_ID);
                }
            }
        }
        return 0;
    }

    private static @Nullable Long unixMs(JsonNode seconds) throws MalformedCam {
        if (Json.absent(seconds)) {
            return null;
        }
        if (!seconds.isNumber() || seconds.doubleValue() < 0) {
            throw new MalformedCam("its timestamp is no Unix time in seconds");
        }
        return Math.round(seconds.doubleValue() * 1000);
    }
}
