package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import v2x.testing.Needs;

/** Small SUMO networks for tests, which netconvert builds in a folder. */
final class SumoNetworks {
    private final Path folder;
    private final AtomicInteger configs = new AtomicInteger();

    /**
     * {@code straight} has the edges a and b, of 1 km and 11 km, along the x axis with three lanes and no limit to speak
     * of. {@code light} has in and out, with a stop line at 200 m that is red for the first 30 s, and a limit of 15 m/s.
     */
    SumoNetworks(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Needs.program("sumo");
        build(
                "straight",
                "<node id='0' x='0' y='0'/><node id='1' x='1000' y='0'/><node id='2' x='12000' y='0'/>",
                "<edge id='a' from='0' to='1' numLanes='3' speed='50'/><edge id='b' from='1' to='2' numLanes='3' speed='50'/>",
                "",
                "--no-internal-links");
        build(
                "light",
                "<node id='0' x='0' y='0'/><node id='1' x='200' y='0' type='traffic_light'/><node id='2' x='400' y='0'/>",
                "<edge id='in' from='0' to='1' speed='15' length='200'/><edge id='out' from='1' to='2' speed='15'/>",
                "<tlLogic id='1' type='static' programID='0'><phase duration='30' state='r'/><phase duration='900' state='G'/></tlLogic>");
    }

    private void build(String name, String nodes, String edges, String lights, String... options)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("n.xml"), "<nodes>" + nodes + "</nodes>");
        Files.writeString(folder.resolve("e.xml"), "<edges>" + edges + "</edges>");
        Files.writeString(folder.resolve("t.xml"), "<tlLogics>" + lights + "</tlLogics>");
        var command = new ArrayList<>(List.of(Needs.program("netconvert"), "-X", "never", "-o", name + ".net.xml"));
        command.addAll(List.of("-n", "n.xml", "-e", "e.xml", "-i", "t.xml"));
        command.addAll(List.of(options));
        run(command);
    }

    /** The path of a new configuration. {@code routes} and {@code options} are XML elements. */
    String config(String network, String routes, String options) throws IOException {
        String name = "case" + configs.incrementAndGet();
        Files.writeString(folder.resolve(name + ".rou.xml"), "<routes>" + routes + "</routes>");
        String text =
                "<configuration><net-file value='%s.net.xml'/><route-files value='%s.rou.xml'/>%s</configuration>";
        return Files.writeString(folder.resolve(name + ".sumocfg"), text.formatted(network, name, options))
                .toString();
    }

    /** Runs a program in the networks' folder. */
    void run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }
}
