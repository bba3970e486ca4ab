package v2x.core.driving;

/**
 * The next light on a vehicle's route through a SUMO network.
 *
 * @param positionM its stop line, as the vehicle counts positions
 * @param state {@code red}, {@code yellow}, {@code green} or {@code off}
 */
public record TrafficLight(String id, double positionM, String state) {}
