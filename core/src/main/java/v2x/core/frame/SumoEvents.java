package v2x.core.frame;

import java.util.List;

/**
 * What befell nodes on a SUMO network in one round, as lists of their slots.
 *
 * @param overruled those that SUMO kept from the motion that their controllers chose
 */
public record SumoEvents(List<Integer> overruled, List<Integer> passedRed, List<Integer> teleported) {}
