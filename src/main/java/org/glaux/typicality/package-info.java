/**
 * Defaults with exceptions. A model orders its elements by normality, T(C) is the set of the most
 * normal members of C, and a default says T(C) ⊑ D.
 */
@NullMarked
package org.glaux.typicality;

import org.jspecify.annotations.NullMarked;
