/** Explanations in the types of the OWL API. */
@NullMarked
package org.glaux.owlapi.explain;

import org.jspecify.annotations.NullMarked;
