package v2x.world.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Sighting;
import v2x.core.scenario.VirtualOrder;
import v2x.world.sumo.NodeOrder.NodeOnNetwork;

/** Finds the strings of nodes that follow each other, and how the positions along their routes relate. */
final class NodeStrings {
    private static final int NOBODY = -1;

    /** A difference below this is the rounding of SUMO's odometers, and no news for a follower. */
    private static final double LEAST_CHANGE_M = 1e-5;

    /** Shifts are multiples of this power of two, so that their sums are exact wherever a string begins. */
    private static final double GRAIN_M = 0x1p-24;

    /**
     * A node in its string.
     *
     * @param index its index among the nodes
     * @param zeroM what to add to a position of the string's first node to get this one's of the same point
     */
    record StringNode(int index, double zeroM) {}

    /** A follower's position of a point less its leader's. */
    private record MeasuredShift(String leader, double shiftM) {}

    private final @Nullable MergeApproaches merge;
    private Map<String, MeasuredShift> shifts = Map.of();

    NodeStrings(@Nullable MergeApproaches merge) {
        this.merge = merge;
    }

    /** Every node in one string, each front first. */
    List<List<StringNode>> of(List<NodeOnNetwork> nodes) {
        int[] ahead = new int[nodes.size()];
        int[] behind = new int[nodes.size()];
        Arrays.fill(ahead, NOBODY);
        Arrays.fill(behind, NOBODY);
        boolean[] merging = new boolean[nodes.size()];
        if (merge != null) {
            linkByPosition(merge, nodes, merging, ahead, behind);
        }
        linkByLane(nodes, merging, ahead, behind);

        var strings = new ArrayList<List<StringNode>>();
        var measured = new HashMap<String, MeasuredShift>();
        boolean[] taken = new boolean[nodes.size()];
        // The second pass opens the circles, as of a full roundabout, which have no first node.
        for (boolean circles : new boolean[] {false, true}) {
            for (int first = 0; first < nodes.size(); first++) {
                if (taken[first] || (ahead[first] != NOBODY && !circles)) {
                    continue;
                }
                var string = new ArrayList<StringNode>();
                double zeroM = 0;
                for (int at = first; at != NOBODY && !taken[at]; at = behind[at]) {
                    taken[at] = true;
                    if (at != first && !merging[ahead[at]]) {
                        MeasuredShift shift = shift(nodes.get(at), nodes.get(ahead[at]));
                        measured.put(nodes.get(at).spec().id(), shift);
                        zeroM += shift.shiftM();
                    }
                    string.add(new StringNode(at, zeroM));
                }
                strings.add(string);
            }
        }
        shifts = measured;
        return strings;
    }

    /** The merge's nodes all count from its junction, so they need no shifts. */
    private static void linkByPosition(
            MergeApproaches merge, List<NodeOnNetwork> nodes, boolean[] merging, int[] ahead, int[] behind) {
        Map<@Nullable String, Integer> lastByPlatoon = new HashMap<>();
        List<Integer> frontFirst = IntStream.range(0, nodes.size())
                .filter(index -> merge.holds(nodes.get(index).state()))
                .boxed()
                .sorted(Comparator.comparing(
                        index -> new Sighting(
                                nodes.get(index).spec().id(),
                                0,
                                nodes.get(index).state()),
                        VirtualOrder.FRONT_FIRST))
                .toList();
        for (int index : frontFirst) {
            merging[index] = true;
            Integer last = lastByPlatoon.put(nodes.get(index).spec().platoon(), index);
            if (last != null) {
                ahead[index] = last;
                behind[last] = index;
            }
        }
    }

    private void linkByLane(List<NodeOnNetwork> nodes, boolean[] merging, int[] ahead, int[] behind) {
        var indexBySlot = new HashMap<Integer, Integer>();
        for (int index = 0; index < nodes.size(); index++) {
            indexBySlot.put(nodes.get(index).slot(), index);
        }
        for (int index = 0; index < nodes.size(); index++) {
            NodeOnNetwork own = nodes.get(index);
            Integer leader = indexBySlot.get(own.leaderSlot());
            // Past the junction, the merge's first node goes on behind the string that has left the merge's lanes.
            boolean free = !merging[index]
                    || (ahead[index] == NOBODY && requireNonNull(merge).isPassed(own.state()));
            if (!free
                    || leader == null
                    || merging[leader]
                    || !Objects.equals(
                            own.spec().platoon(), nodes.get(leader).spec().platoon())) {
                continue;
            }
            int rival = behind[leader];
            if (rival == NOBODY || own.gapM() < nodes.get(rival).gapM()) {
                if (rival != NOBODY) {
                    ahead[rival] = NOBODY;
                }
                ahead[index] = leader;
                behind[leader] = index;
            }
        }
    }

    /**
     * The point is the leader's front bumper. No motion changes the result, but a junction can, since each route crosses
     * it on a lane of its own.
     */
    private MeasuredShift shift(NodeOnNetwork own, NodeOnNetwork leader) {
        double shiftM = own.state().positionM()
                + own.gapM()
                + leader.state().lengthM()
                - leader.state().positionM();
        MeasuredShift old = shifts.get(own.spec().id());
        double keptM = old != null && old.leader().equals(leader.spec().id()) ? old.shiftM() : 0;
        return new MeasuredShift(
                leader.spec().id(),
                Math.abs(shiftM - keptM) < LEAST_CHANGE_M ? keptM : Math.rint(shiftM / GRAIN_M) * GRAIN_M);
    }
}
