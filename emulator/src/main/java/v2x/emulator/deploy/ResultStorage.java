package v2x.emulator.deploy;

import org.jspecify.annotations.Nullable;

/**
 * What a cluster is asked for to hold results.
 *
 * @param size as Kubernetes writes it, such as 1Gi
 * @param className null for the cluster's default
 */
public record ResultStorage(String size, @Nullable String className) {}
