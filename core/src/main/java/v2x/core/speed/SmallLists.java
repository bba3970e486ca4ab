package v2x.core.speed;

import java.util.ArrayList;
import java.util.List;

/** Lists of the kind that each node makes each round. */
public final class SmallLists {
    private SmallLists() {}

    /**
     * A list and one more item, for a list that began as {@code List.of()} and has grown only by this. Most hold one
     * item, which then takes a single small object. A longer list is changed in place.
     */
    public static <T> List<T> with(List<T> list, T item) {
        if (list.isEmpty()) {
            return List.of(item);
        }
        List<T> longer = list.size() == 1 ? new ArrayList<>(list) : list;
        longer.add(item);
        return longer;
    }
}
