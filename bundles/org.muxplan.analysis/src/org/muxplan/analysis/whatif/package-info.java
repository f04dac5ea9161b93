/**
 * Studies that analyse many variations of a network. Each reads the model once, at its start, never
 * changes it, and ends with a {@code CancellationException} if its progress is cancelled.
 */
package org.muxplan.analysis.whatif;
