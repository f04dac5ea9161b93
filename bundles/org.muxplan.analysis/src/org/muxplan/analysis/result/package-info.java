/** What an analysis found, as immutable values that hold no reference to the model. */
package org.muxplan.analysis.result;
