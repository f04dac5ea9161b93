/** The Java services that the expressions of {@code muxplan.odesign} call. */
package org.muxplan.design.services;
