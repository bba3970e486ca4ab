package v2x.gateway.cam;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import v2x.core.driving.OutsideStation;

/** Orange's its-client: snake_case and ETSI's integers, on topics that end in a map tile. It writes 1.1.3 or 2.4.0. */
record ItsClient(String context, boolean firstVersion) implements Dialect {
    private static final int ZOOM = 22;
    private static final String VEHICLE_CONTAINER = "basic_vehicle_container_high_frequency";

    @Override
    public List<String> filters() {
        return List.of(root(Queue.IN) + "#", root(Queue.OUT) + "#");
    }

    private String root(Queue queue) {
        return context + (queue == Queue.IN ? "/inQueue" : "/outQueue") + "/v2x/cam/";
    }

    @Override
    public Message write(Cam cam, String vehicle, Queue queue, Receipt receipt) {
        String uuid = "v2x_" + vehicle;
        ObjectNode envelope = firstVersion
                ? Json.object().put("type", "cam").put("origin", "self").put("version", "1.1.3")
                : Json.object().put("message_type", "cam").put("version", "2.4.0");
        ObjectNode message = envelope.put("source_uuid", uuid)
                .put("timestamp", cam.unixMs())
                .putObject("message")
                .put("protocol_version", firstVersion ? 1 : 2)
                .put("station_id", cam.station())
                .put("generation_delta_time", cam.deltaTimeMs());
        ObjectNode position = message.putObject("basic_container")
                .put("station_type", cam.stationType())
                .putObject("reference_position")
                .put("latitude", Element.LATITUDE.steps(cam.latitudeDeg()))
                .put("longitude", Element.LONGITUDE.steps(cam.longitudeDeg()));
        ObjectNode motion = message.putObject("high_frequency_container");
        if (firstVersion) {
            fillFirstVersion(cam, position, motion);
        } else {
            fillSecondVersion(cam, position, motion.putObject(VEHICLE_CONTAINER));
        }
        return new Message(
                root(queue) + uuid + tile(requireNonNull(cam.latitudeDeg()), requireNonNull(cam.longitudeDeg())),
                Json.bytes(envelope));
    }

    /** Here, what is left out counts as unavailable. */
    private static void fillFirstVersion(Cam cam, ObjectNode position, ObjectNode motion) {
        position.put("altitude", Element.NO_ALTITUDE);
        motion.put("heading", Element.HEADING.steps(cam.headingDeg()))
                .put("speed", Element.SPEED.steps(cam.speedMps()))
                .put("longitudinal_acceleration", Element.ACCELERATION.steps(cam.accelMps2()))
                .put("drive_direction", 0)
                .put("vehicle_length", Element.LENGTH.steps(cam.lengthM()))
                .put("vehicle_width", Element.WIDTH.steps(cam.widthM()));
    }

    private static void fillSecondVersion(Cam cam, ObjectNode position, ObjectNode motion) {
        position.putObject("position_confidence_ellipse")
                .put("semi_major", Element.NO_SEMI_AXIS)
                .put("semi_minor", Element.NO_SEMI_AXIS)
                .put("semi_major_orientation", Element.NO_ORIENTATION);
        measured(position, "altitude", Element.NO_ALTITUDE, Element.NO_ALTITUDE_CONFIDENCE);
        measured(motion, "heading", Element.HEADING.steps(cam.headingDeg()), Element.NO_CONFIDENCE);
        measured(motion, "speed", Element.SPEED.steps(cam.speedMps()), Element.NO_CONFIDENCE);
        measured(
                motion,
                "longitudinal_acceleration",
                Element.ACCELERATION.steps(cam.accelMps2()),
                Element.NO_ACCELERATION_CONFIDENCE);
        measured(motion, "vehicle_length", Element.LENGTH.steps(cam.lengthM()), Element.NO_TRAILER_INDICATION);
        measured(motion, "curvature", Element.NO_CURVATURE, Element.NO_CURVATURE_CONFIDENCE);
        measured(motion, "yaw_rate", Element.NO_YAW_RATE, Element.NO_YAW_RATE_CONFIDENCE);
        motion.put("drive_direction", 0)
                .put("vehicle_width", Element.WIDTH.steps(cam.widthM()))
                .put("curvature_calculation_mode", Element.NO_CURVATURE_MODE);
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
    public Cam read(byte[] payload) throws MalformedCam {
        JsonNode envelope = Json.parse(payload);
        if (!envelope.path(envelope.has("type") ? "type" : "message_type")
                .asText()
                .equals("cam")) {
            throw new MalformedCam("its type or message_type is not cam");
        }
        JsonNode message = Json.required(envelope, "message");
        if (message.has("payload")) {
            throw new MalformedCam("it wraps binary ASN.1, and only json/raw is read");
        }
        JsonNode basic = Json.required(message, "basic_container");
        JsonNode position = Json.required(basic, "reference_position");
        JsonNode container = Json.required(message, "high_frequency_container");
        JsonNode motion = container.has(VEHICLE_CONTAINER) ? container.path(VEHICLE_CONTAINER) : container;
        return new Cam(
                Json.whole(message, "station_id", OutsideStation.LAST_ID),
                Json.stationType(basic, "station_type"),
                Json.whole(envelope, "timestamp", Long.MAX_VALUE),
                Json.deltaTime(message, "generation_delta_time"),
                Element.LATITUDE.fromSteps(Json.required(position, "latitude")),
                Element.LONGITUDE.fromSteps(Json.required(position, "longitude")),
                Element.HEADING.fromSteps(value(motion, "heading")),
                Json.signed(Element.SPEED.fromSteps(value(motion, "speed")), motion.path("drive_direction")),
                Element.ACCELERATION.fromSteps(value(motion, "longitudinal_acceleration")),
                Element.LENGTH.fromSteps(value(motion, "vehicle_length")),
                Element.WIDTH.fromSteps(value(motion, "vehicle_width")));
    }

    private static JsonNode value(JsonNode parent, String name) {
        JsonNode node = parent.path(name);
        return node.has("value") ? node.path("value") : node;
    }
}
