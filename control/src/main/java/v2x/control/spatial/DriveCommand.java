package v2x.control.spatial;

/** What to do for one tick. The relative curvature is that of the vehicle's path minus that of the road. */
public record DriveCommand(double accelMps2, double relativeCurvaturePerM) {
    public DriveCommand {
        RangeChecks.finite("accelMps2", accelMps2);
        RangeChecks.finite("relativeCurvaturePerM", relativeCurvaturePerM);
    }
}
