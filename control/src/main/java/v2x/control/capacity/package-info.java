/**
 * The capacity of a lane whose vehicles keep the shortest string-stable headway that their working links allow. Start
 * with {@link v2x.control.capacity.CapacityModel}.
 */
package v2x.control.capacity;
