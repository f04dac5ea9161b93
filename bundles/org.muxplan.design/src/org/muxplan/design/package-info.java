/** Connects the MuxPlan viewpoint to a Sirius that is found at run time. */
package org.muxplan.design;
