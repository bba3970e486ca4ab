/**
 * Writes the files with which Docker Compose or Kubernetes places a run's processes. Start with {@link
 * v2x.emulator.deploy.Deployment}.
 */
package v2x.emulator.deploy;
