/** Loads and saves model files, keeping what the user typed; {@code ModelFiles} is the way in. */
package org.muxplan.model.io;
