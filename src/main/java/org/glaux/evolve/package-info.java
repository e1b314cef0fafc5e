/**
 * Constraints over the closed-world facts of an ontology, and the least change that satisfies them.
 */
@NullMarked
package org.glaux.evolve;

import org.jspecify.annotations.NullMarked;
