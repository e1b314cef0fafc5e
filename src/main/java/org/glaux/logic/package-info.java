/** Concepts, roles, individuals and axioms as ints: the language that the engine speaks. */
@NullMarked
package org.glaux.logic;

import org.jspecify.annotations.NullMarked;
