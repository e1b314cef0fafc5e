/** Hierarchies and types, from known and possible answers. */
@NullMarked
package org.glaux.taxonomy;

import org.jspecify.annotations.NullMarked;
