package v2x.emulator.deploy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.gateway.app.AppSettings;

/**
 * The MQTT endpoints that a conductor in a container serves, and the user's images that connect to them.
 *
 * @param nodes those with an endpoint, in the order of their ports
 * @param published whether Compose also offers the ports on its machine's loopback
 */
public record AppEndpoints(
        List<String> nodes, int firstPort, boolean published, boolean anonymous, Map<String, String> imageByNode) {
    public static final AppEndpoints NONE = new AppEndpoints(List.of(), 0, false, true, Map.of());

    int portOf(String node) {
        return firstPort + nodes.indexOf(node);
    }

    /** Whether the conductor and the applications must be given one password. */
    public boolean sharePassword() {
        return !anonymous && !imageByNode.isEmpty();
    }

    /** The variables by which an application finds its endpoint, but for the password. */
    Map<String, String> settings(String node, String conductorHost) {
        var settings = new LinkedHashMap<String, String>();
        settings.put("V2X_APP_NODE", node);
        settings.put("V2X_APP_HOST", conductorHost);
        settings.put("V2X_APP_PORT", Integer.toString(portOf(node)));
        if (!anonymous) {
            settings.put("V2X_APP_USERNAME", AppSettings.USERNAME);
        }
        return settings;
    }
}
