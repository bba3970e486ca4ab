/**
 * Puts a run together: in one JVM ({@link v2x.emulator.MemoryRun}), or as processes around a broker ({@link
 * v2x.emulator.ProcessRun}). Both use the same conductor, hosts and monitor.
 */
package v2x.emulator;
