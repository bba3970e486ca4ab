/**
 * The figures by which a traffic engineer judges a road: throughput, delay, queues, fuel and emissions. Memory follows
 * the number of vehicles on the road. Start with {@link v2x.results.traffic.TrafficMetrics}.
 */
package v2x.results.traffic;
