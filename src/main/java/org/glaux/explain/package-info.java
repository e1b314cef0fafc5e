/** Justifications, their instances and proofs, root causes and probabilities. */
@NullMarked
package org.glaux.explain;

import org.jspecify.annotations.NullMarked;
