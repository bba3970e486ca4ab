/**
 * A vehicle: its neighbour table, controller, guard and motion. It knows only what its sensors measured and its
 * radio delivered. Start with {@link v2x.vehicle.VehicleNode}.
 */
package v2x.vehicle;
