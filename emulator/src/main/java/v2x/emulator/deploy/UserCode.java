package v2x.emulator.deploy;

import java.nio.file.Path;
import java.util.List;

/**
 * What a user brings to a run in containers.
 *
 * @param nodeFlags the flags with which hosts start programs and wait for them
 * @param programFiles the files that those programs' commands name, as typed
 */
public record UserCode(
        List<String> nodeFlags,
        List<Path> programFiles,
        List<Path> plugins,
        List<UserContainer> containers,
        AppEndpoints apps) {}
