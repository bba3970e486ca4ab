package v2x.emulator.deploy;

import java.util.List;

/**
 * An image of the user's that controls nodes over MQTT.
 *
 * @param nodes as the user typed them
 * @param ids the nodes that it serves; empty for all that ask, as under demand
 */
public record UserContainer(String nodes, String image, List<String> ids) {}
