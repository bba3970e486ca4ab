package v2x.control.spatial;

/** The margin that a planner adds around obstacles, because its bounds hold only at the nodes. */
public record ObstacleMargin(double alongM, double acrossM) {
    /** The paper's problem, in which nodes fall on an obstacle's ends. */
    public static final ObstacleMargin NONE = new ObstacleMargin(0, 0);

    /** For nodes that fall anywhere: one step at each end, and the sag of the tightest arc between two nodes. */
    public static ObstacleMargin forSlidingNodes(MpcSettings settings) {
        double stepM = settings.horizon().stepM();
        return new ObstacleMargin(stepM, settings.limits().maxCurvaturePerM() * stepM * stepM / 8);
    }

    /** The sideways clearance of a node this far outside an obstacle's ends. It fades out along the margin. */
    double clearanceM(double outsideM) {
        return outsideM <= 0 ? acrossM : acrossM * (1 - outsideM / alongM);
    }
}
