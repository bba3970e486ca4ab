package v2x.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.emulator.deploy.ResultStorage;

/** The image that v2x's containers start from, and where on a cluster they keep their results. */
final class ImageOptions {
    @Option(
            names = "--image",
            paramLabel = "NAME",
            description = "The image of v2x. Compose builds one without it; a cluster cannot.")
    private @Nullable String image;

    @Option(names = "--storage", paramLabel = "SIZE", description = "The room for results on a cluster (1Gi).")
    private @Nullable String size;

    @Option(names = "--storage-class", paramLabel = "NAME", description = "Its class, if not the cluster's default.")
    private @Nullable String storageClass;

    static String checked(String flag, String image) {
        if (!image.matches("[A-Za-z0-9][\\w.:/@-]*")) {
            throw FlagValues.invalid(flag, image, "a name like registry.example/lab/v2x:1");
        }
        return image;
    }

    @Nullable
    String image() {
        return image == null ? null : checked("--image", image);
    }

    boolean namesStorage() {
        return size != null || storageClass != null;
    }

    ResultStorage storage() {
        if (size != null && !size.matches("[1-9]\\d{0,5}[MGT]i?")) {
            throw FlagValues.invalid("--storage", size, "a size like 500Mi or 20Gi");
        }
        if (storageClass != null && !storageClass.matches("[a-z0-9][a-z0-9.-]*")) {
            throw FlagValues.invalid("--storage-class", storageClass, "a name that kubectl get storageclasses lists");
        }
        return new ResultStorage(Objects.requireNonNullElse(size, "1Gi"), storageClass);
    }
}
