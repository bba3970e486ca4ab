package v2x.core.speed;

import java.util.List;

/** Lists of the kind that each node makes each round. */
public final class Lists {
    private Lists() {}

    /** {@link List#copyOf}, without its two arrays for the usual sizes. */
    public static <T> List<T> frozen(List<T> list) {
        return switch (list.size()) {
            case 0 -> List.of();
            case 1 -> List.of(list.get(0));
            default -> List.copyOf(list);
        };
    }
}
