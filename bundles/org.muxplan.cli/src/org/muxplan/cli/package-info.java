/** The commands of {@code muxplan}, which run on a plain class path. */
package org.muxplan.cli;
