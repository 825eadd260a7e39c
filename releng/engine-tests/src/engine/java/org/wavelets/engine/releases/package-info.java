/**
 * Tests that a user of a released version can update. {@code WriteReleasedWorkflow} saves a workflow once, at a
 * release, {@code ReleasedWorkflowTest} opens those of all releases with the current build, and {@code UpdateTest}
 * checks what p2 installed over an earlier site.
 */
package org.wavelets.engine.releases;
