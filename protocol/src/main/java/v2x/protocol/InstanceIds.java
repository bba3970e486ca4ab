package v2x.protocol;

import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** Names that tell one process from another. They are no secrets, so they need not wait for a secure generator to start. */
public final class InstanceIds {
    private InstanceIds() {}

    public static String fresh() {
        ThreadLocalRandom chance = ThreadLocalRandom.current();
        return new UUID(chance.nextLong() ^ (ProcessHandle.current().pid() << Integer.SIZE), chance.nextLong())
                .toString();
    }
}
