/** Ground answer set programs, two solvers for them, and the loop that refines a program. */
@NullMarked
package org.glaux.asp;

import org.jspecify.annotations.NullMarked;
