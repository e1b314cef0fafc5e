/** The complete search for a model of SROIQ(D). */
@NullMarked
package org.glaux.tableau;

import org.jspecify.annotations.NullMarked;
