/** The nature, the incremental builder, and what it keeps and writes. */
package org.muxplan.builder.internal;
