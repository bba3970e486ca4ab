package v2x.core.speed;

import java.util.ArrayList;
import java.util.List;

/** Lists of the kind that each node makes each round. */
public final class SmallLists {
    private SmallLists() {}

    /** Empties a list that is filled again and again, and returns what it held. Up to two items take one small object. */
    @SuppressWarnings("NonApiType") // its calls then need no dispatch
    public static <T> List<T> drain(ArrayList<T> items) {
        List<T> taken = switch (items.size()) {
            case 0 -> List.of();
            case 1 -> List.of(items.get(0));
            case 2 -> List.of(items.get(0), items.get(1));
            case 3 -> List.of(items.get(0), items.get(1), items.get(2));
            default -> List.copyOf(items);
        };
        items.clear();
        return taken;
    }
}
