/** Spreads a large run's work over several cores, without changing its order or result. */
package v2x.protocol.parallel;
