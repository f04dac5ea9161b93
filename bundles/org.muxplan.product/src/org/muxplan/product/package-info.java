/** Branding and first start of the stand-alone product; never installed into another Eclipse. */
package org.muxplan.product;
