/**
 * Quantities with units that keep the text they were typed as, and figures formatted for people.
 */
package org.muxplan.model.quantity;
