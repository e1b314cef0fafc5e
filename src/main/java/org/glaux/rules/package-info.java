/** Axioms absorbed into rules that fire when their premises appear in a label. */
@NullMarked
package org.glaux.rules;

import org.jspecify.annotations.NullMarked;
