/** Labels, icons, properties and editing commands for the model's objects. */
package org.muxplan.model.edit;
