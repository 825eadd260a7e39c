/** Installs the built site beside a KNIME, compiles the engine tests against it, and starts them there. */
package org.wavelets.engine.launch;
