/** The entry point of Glaux, an OWL 2 DL reasoner. */
@NullMarked
package org.glaux;

import org.jspecify.annotations.NullMarked;
