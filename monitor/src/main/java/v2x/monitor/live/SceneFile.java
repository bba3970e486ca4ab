package v2x.monitor.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import v2x.core.scenario.Scenario;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.results.files.SafeFiles;

/** Every scene of a run, in a temporary file. */
public final class SceneFile extends SceneStore implements AutoCloseable {
    private final RangeFile file;
    private final SceneBuilder sceneBuilder;

    public SceneFile(Scenario scenario) {
        file = new RangeFile(temporaryFile());
        sceneBuilder = new SceneBuilder(scenario);
    }

    private static FileChannel temporaryFile() {
        try {
            return FileChannel.open(
                    Files.createTempFile("v2x-", ".scenes"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Takes every frame in turn. */
    public void add(EmuMessage.Frame frame) {
        Scene scene = sceneBuilder.take(frame);
        if (scene != null) {
            try {
                long startByte = file.channel().position();
                for (ByteBuffer bytes = ByteBuffer.wrap(PageJson.write(scene)); bytes.hasRemaining(); ) {
                    file.channel().write(bytes);
                }
                long endByte = file.channel().position();
                byTimeS.put(scene.timeS(), () -> file.read(startByte, endByte));
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private static RunFailure failure(IOException cause) {
        return new RunFailure("cannot write a temporary file: " + SafeFiles.reason(cause) + ".", cause);
    }
}
