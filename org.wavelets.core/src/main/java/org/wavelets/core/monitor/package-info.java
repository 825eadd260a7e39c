/**
 * Watches a series for changes as its rows arrive. {@link org.wavelets.core.monitor.ChangeMonitor} is the entry point.
 * Each row is forecast from what was normal before it ({@code normal}), the error's rank adds to the evidence for each
 * kind of change ({@code evidence}), and evidence beyond the limit becomes an {@link org.wavelets.core.monitor.Alert}.
 */
package org.wavelets.core.monitor;
