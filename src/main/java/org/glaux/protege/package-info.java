/** The Protégé plugin. plugin.xml names the classes that Protégé creates. */
@NullMarked
package org.glaux.protege;

import org.jspecify.annotations.NullMarked;
