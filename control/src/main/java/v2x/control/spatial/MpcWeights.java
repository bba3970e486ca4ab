package v2x.control.spatial;

/**
 * The cost of a plan: squared errors at each node, and squared inputs on each step, with no factor for the step's length.
 *
 * @param stage the weights at every node but the last
 * @param terminal the weights at the last node
 * @param paceSlope the weight on the change of pace with distance, relative to the reference
 * @param curvature the weight on path curvature, relative to the road
 */
public record MpcWeights(NodeWeights stage, NodeWeights terminal, double paceSlope, double curvature) {
    public static final MpcWeights LEADER =
            new MpcWeights(new NodeWeights(0, 10, 0.33, 0.1), new NodeWeights(0, 50, 1.65, 0.5), 500, 1);
    public static final MpcWeights FOLLOWER =
            new MpcWeights(new NodeWeights(1, 10, 0.33, 0.1), new NodeWeights(5, 50, 1.65, 0.5), 5000, 1);
    public static final MpcWeights LANE_CHANGE =
            new MpcWeights(new NodeWeights(1, 10, 1e-4, 0.1), new NodeWeights(5, 50, 0.03, 0.5), 10_000, 1);

    /** The weights on the four errors at one node. A vehicle with nobody ahead ignores {@code headway}. */
    public record NodeWeights(double headway, double pace, double offset, double heading) {}
}
