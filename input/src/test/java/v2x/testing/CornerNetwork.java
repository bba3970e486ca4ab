package v2x.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import v2x.core.scenario.Scenario;

/**
 * A network for tests that start no SUMO. Two lanes of edge -a#1 run east from x = 0 to 100, the right one along y = 0.
 * It turns into edge b, which runs north along x = 100 for 200 m beside a footway. Edge c goes straight on from the
 * left lane for 100 m.
 */
public final class CornerNetwork {
    /** The map's origin lies on the equator at 9 E. */
    public static final String UTM = "+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs";

    private static final String NETWORK = """
        <net version="1.9">
          <location netOffset="-500000,0" convBoundary="0,0,200,200" origBoundary="0,0,1,1" projParameter="%s"/>
          <edge id="-a#1" from="w" to="j">
            <lane id="-a#1_0" index="0" speed="14" length="100" width="3" shape="0,0 100,0"/>
            <lane id="-a#1_1" index="1" speed="14" length="100" width="3" shape="0,3 100,3"/>
          </edge>
          <edge id="b" from="j" to="n">
            <lane id="b_0" index="0" allow="pedestrian" speed="2" length="200" width="3" shape="103,0 103,200"/>
            <lane id="b_1" index="1" speed="14" length="200" width="3" shape="100,0 100,200"/>
          </edge>
          <edge id="c" from="j" to="e">
            <lane id="c_0" index="0" speed="14" length="100" width="3" shape="100,3 200,3"/>
          </edge>
          <junction id="j" type="priority" x="100" y="0" shape="98,-2 98,5 105,5 105,-2"/>
          <connection from="-a#1" to="b" fromLane="0" toLane="1" state="M"/>
          <connection from="-a#1" to="b" fromLane="1" toLane="1" state="m"/>
          <connection from="-a#1" to="c" fromLane="1" toLane="0" state="M"/>
        </net>
        """;

    private CornerNetwork() {}

    /** A scenario of 2 s on it with these further keys, whose files go into a folder. */
    public static Scenario scenario(Path folder, String projection, String keys) {
        try {
            Files.writeString(folder.resolve("corner.net.xml"), NETWORK.formatted(projection));
            Files.writeString(
                    folder.resolve("corner.sumocfg"),
                    "<configuration><input><net-file value=\"corner.net.xml\"/></input></configuration>");
            Path file = Files.writeString(
                    folder.resolve("corner.yaml"), "duration: 2s\nroad: {type: sumo, config: corner.sumocfg}\n" + keys);
            return Scenarios.named(file.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
