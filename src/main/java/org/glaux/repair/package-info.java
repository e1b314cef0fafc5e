/** Repair and why-not: the solver proposes a change, and the engine tests it. */
@NullMarked
package org.glaux.repair;

import org.jspecify.annotations.NullMarked;
