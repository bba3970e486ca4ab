package v2x.input.sumo;

import java.util.List;
import v2x.core.road.Pose;
import v2x.input.sumo.SumoNetwork.MapPoint;
import v2x.input.sumo.SumoNetwork.SumoLane;

/** Between SUMO's positions on a lane and the map. SUMO stretches them over the lane's shape, whose length may differ. */
public final class LaneCentreLine {
    private final List<MapPoint> shape;
    private final double shapeM;
    private final double lengthM;

    public LaneCentreLine(SumoLane lane) {
        shape = lane.shape();
        lengthM = lane.lengthM();
        double sumM = 0;
        for (int i = 0; i + 1 < shape.size(); i++) {
            sumM += segmentM(i);
        }
        shapeM = sumM;
    }

    public double lengthM() {
        return lengthM;
    }

    private double segmentM(int i) {
        double dxM = shape.get(i + 1).xM() - shape.get(i).xM();
        double dyM = shape.get(i + 1).yM() - shape.get(i).yM();
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }

    private Pose start(int i) {
        MapPoint from = shape.get(i);
        MapPoint to = shape.get(Math.min(i + 1, shape.size() - 1));
        return new Pose(from.xM(), from.yM(), StrictMath.atan2(to.yM() - from.yM(), to.xM() - from.xM()));
    }

    /** Beyond its ends the line goes straight on. */
    public Pose at(double positionM) {
        double restM = lengthM > 0 ? positionM * shapeM / lengthM : 0;
        int i = 0;
        for (; i + 2 < shape.size() && restM > segmentM(i); i++) {
            restM -= segmentM(i);
        }
        return start(i).along(restM, 0);
    }

    /** The position of the line's nearest point. */
    public double positionM(double xM, double yM) {
        double leastM = Double.POSITIVE_INFINITY;
        double bestM = 0;
        double beforeM = 0;
        for (int i = 0; i + 1 < shape.size(); i++) {
            Pose from = start(i);
            double aheadM = (xM - from.xM()) * StrictMath.cos(from.headingRad())
                    + (yM - from.yM()) * StrictMath.sin(from.headingRad());
            double alongM = Math.max(0, Math.min(segmentM(i), aheadM));
            double apartM = from.along(alongM, 0).distanceM(new Pose(xM, yM, 0));
            if (apartM < leastM) {
                leastM = apartM;
                bestM = beforeM + alongM;
            }
            beforeM += segmentM(i);
        }
        return shapeM > 0 ? bestM * lengthM / shapeM : 0;
    }
}
