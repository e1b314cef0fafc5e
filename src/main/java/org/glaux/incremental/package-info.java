/** Keeps consistency and the class hierarchy current while axioms come and go. */
@NullMarked
package org.glaux.incremental;

import org.jspecify.annotations.NullMarked;
