/** Fits a traffic class to a measured trace, and says how good the fit is. */
package org.muxplan.measurement;
