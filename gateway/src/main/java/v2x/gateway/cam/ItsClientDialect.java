package v2x.gateway.cam;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import v2x.core.driving.OutsideStation;

/** Orange's its-client: snake_case and ETSI's integers, on topics that end in a map tile. It writes 1.1.3 or 2.4.0. */
record ItsClientDialect(String context, boolean firstVersion) implements CamDialect {
    private static final int ZOOM = 22;
    private static final String VEHICLE_CONTAINER = "basic_vehicle_container_high_frequency";

    @Override
    public List<String> filters() {
        return List.of(filter(TopicQueue.IN), filter(TopicQueue.OUT));
    }

    @Override
    public String filter(TopicQueue queue) {
        return root(queue) + "#";
    }

    private String root(TopicQueue queue) {
        return context + (queue == TopicQueue.IN ? "/inQueue" : "/outQueue") + "/v2x/cam/";
    }

    @Override
    public Publication write(Cam cam, String vehicle, TopicQueue queue, Receipt receipt) {
        String uuid = "v2x_" + vehicle;
        ObjectNode envelope = firstVersion
                ? CamJson.object().put("type", "cam").put("origin", "self").put("version", "1.1.3")
                : CamJson.object().put("message_type", "cam").put("version", "2.4.0");
        ObjectNode message = envelope.put("source_uuid", uuid)
                .put("timestamp", cam.unixMs())
                .putObject("message")
                .put("protocol_version", firstVersion ? 1 : 2)
                .put("station_id", cam.station())
                .put("generation_delta_time", cam.deltaTimeMs());
        ObjectNode position = message.putObject("basic_container")
                .put("station_type", cam.stationType())
                .putObject("reference_position")
                .put("latitude", CamDataElement.LATITUDE.steps(cam.latitudeDeg()))
                .put("longitude", CamDataElement.LONGITUDE.steps(cam.longitudeDeg()));
        ObjectNode motion = message.putObject("high_frequency_container");
        if (firstVersion) {
            fillFirstVersion(cam, position, motion);
        } else {
            fillSecondVersion(cam, position, motion.putObject(VEHICLE_CONTAINER));
        }
        return new Publication(
                root(queue) + uuid + tile(requireNonNull(cam.latitudeDeg()), requireNonNull(cam.longitudeDeg())),
                CamJson.bytes(envelope));
    }

    /** Here, what is left out counts as unavailable. */
    private static void fillFirstVersion(Cam cam, ObjectNode position, ObjectNode motion) {
        position.put("altitude", CamDataElement.NO_ALTITUDE);
        motion.put("heading", CamDataElement.HEADING.steps(cam.headingDeg()))
                .put("speed", CamDataElement.SPEED.steps(cam.speedMps()))
                .put("longitudinal_acceleration", CamDataElement.ACCELERATION.steps(cam.accelMps2()))
                .put("drive_direction", 0)
                .put("vehicle_length", CamDataElement.LENGTH.steps(cam.lengthM()))
                .put("vehicle_width", CamDataElement.WIDTH.steps(cam.widthM()));
    }

    private static void fillSecondVersion(Cam cam, ObjectNode position, ObjectNode motion) {
        position.putObject("position_confidence_ellipse")
                .put("semi_major", CamDataElement.NO_SEMI_AXIS)
                .put("semi_minor", CamDataElement.NO_SEMI_AXIS)
                .put("semi_major_orientation", CamDataElement.NO_ORIENTATION);
        measured(position, "altitude", CamDataElement.NO_ALTITUDE, CamDataElement.NO_ALTITUDE_CONFIDENCE);
        measured(motion, "heading", CamDataElement.HEADING.steps(cam.headingDeg()), CamDataElement.NO_CONFIDENCE);
        measured(motion, "speed", CamDataElement.SPEED.steps(cam.speedMps()), CamDataElement.NO_CONFIDENCE);
        long acceleration = CamDataElement.ACCELERATION.steps(cam.accelMps2());
        measured(motion, "longitudinal_acceleration", acceleration, CamDataElement.NO_ACCELERATION_CONFIDENCE);
        long length = CamDataElement.LENGTH.steps(cam.lengthM());
        measured(motion, "vehicle_length", length, CamDataElement.NO_TRAILER_INDICATION);
        measured(motion, "curvature", CamDataElement.NO_CURVATURE, CamDataElement.NO_CURVATURE_CONFIDENCE);
        measured(motion, "yaw_rate", CamDataElement.NO_YAW_RATE, CamDataElement.NO_YAW_RATE_CONFIDENCE);
        motion.put("drive_direction", 0)
                .put("vehicle_width", CamDataElement.WIDTH.steps(cam.widthM()))
                .put("curvature_calculation_mode", CamDataElement.NO_CURVATURE_MODE);
    }

    private static void measured(ObjectNode parent, String name, long value, int confidence) {
        parent.putObject(name).put("value", value).put("confidence", confidence);
    }

    /** The Web Mercator tile's quadkey, with a topic level for each digit. */
    static String tile(double latitudeDeg, double longitudeDeg) {
        int tiles = 1 << ZOOM;
        double north = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitudeDeg) / 2)) / (2 * Math.PI);
        int column = (int) Math.max(0, Math.min(tiles - 1, (longitudeDeg + 180) / 360 * tiles));
        int row = (int) Math.max(0, Math.min(tiles - 1, (0.5 - north) * tiles));
        var levels = new StringBuilder();
        for (int bit = ZOOM - 1; bit >= 0; bit--) {
            levels.append('/').append(((column >> bit) & 1) + 2 * ((row >> bit) & 1));
        }
        return levels.toString();
    }

    @Override
    public Cam read(byte[] payload) throws MalformedCamException {
        JsonNode envelope = CamJson.parse(payload);
        if (!envelope.path(envelope.has("type") ? "type" : "message_type")
                .asText()
                .equals("cam")) {
            throw new MalformedCamException("its type or message_type is not cam");
        }
        JsonNode message = CamJson.required(envelope, "message");
        if (message.has("payload")) {
            throw new MalformedCamException("it wraps binary ASN.1, and only json/raw is read");
        }
        JsonNode basic = CamJson.required(message, "basic_container");
        JsonNode position = CamJson.required(basic, "reference_position");
        JsonNode container = CamJson.required(message, "high_frequency_container");
        JsonNode motion = container.has(VEHICLE_CONTAINER) ? container.path(VEHICLE_CONTAINER) : container;
        return new Cam(
                CamJson.whole(message, "station_id", OutsideStation.LAST_ID),
                CamJson.stationType(basic, "station_type"),
                CamJson.whole(envelope, "timestamp", Long.MAX_VALUE),
                CamJson.deltaTime(message, "generation_delta_time"),
                CamDataElement.LATITUDE.fromSteps(CamJson.required(position, "latitude")),
                CamDataElement.LONGITUDE.fromSteps(CamJson.required(position, "longitude")),
                CamDataElement.HEADING.fromSteps(value(motion, "heading")),
                CamJson.signed(CamDataElement.SPEED.fromSteps(value(motion, "speed")), motion.path("drive_direction")),
                CamDataElement.ACCELERATION.fromSteps(value(motion, "longitudinal_acceleration")),
                CamDataElement.LENGTH.fromSteps(value(motion, "vehicle_length")),
                CamDataElement.WIDTH.fromSteps(value(motion, "vehicle_width")));
    }

    private static JsonNode value(JsonNode parent, String name) {
        JsonNode node = parent.path(name);
        return node.has("value") ? node.path("value") : node;
    }
}
