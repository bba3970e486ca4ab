/**
 * Writes the files with which Docker Compose or Kubernetes places a run's processes, and drives a cluster through the
 * user's kubectl. Start with {@link v2x.emulator.deploy.Deployment} and {@link v2x.emulator.deploy.ClusterRun}.
 */
package v2x.emulator.deploy;
