/**
 * Data values and the Boolean algebra of their sets, for the OWL 2 datatype map and the other
 * calendar types of XML Schema. Everything here is immutable and safe to share between threads.
 */
@NullMarked
package org.glaux.datatype;

import org.jspecify.annotations.NullMarked;
