/** A finished run's trajectories in other tools' formats, streamed from its folder. Start with {@link TrajectoryExport}. */
package v2x.results.export;
