/** Runs many independent tasks on local threads, or wherever another implementation sends them. */
@NullMarked
package org.glaux.work;

import org.jspecify.annotations.NullMarked;
