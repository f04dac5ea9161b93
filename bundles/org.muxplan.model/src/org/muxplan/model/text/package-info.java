/** Reads text as people save and type it: encodings, numbers, tables and plain XML. */
package org.muxplan.model.text;
