package v2x.monitor.live;

import java.util.Map;

/** The vehicles' speeds in the scene before, by id. */
record EarlierSpeeds(double timeS, Map<String, Double> speedsMps) {
    static final EarlierSpeeds NONE = new EarlierSpeeds(0, Map.of());

    /** A vehicle's mean acceleration since then, or zero if it was not on the road. */
    double meanAccelMps2(String id, double nowS, double speedMps) {
        Double earlierMps = speedsMps.get(id);
        return earlierMps == null ? 0 : (speedMps - earlierMps) / (nowS - timeS);
    }
}
