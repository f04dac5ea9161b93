/** Exercises an installed MuxPlan from inside Eclipse, through the platform's API alone. */
package org.muxplan.install.probe;
