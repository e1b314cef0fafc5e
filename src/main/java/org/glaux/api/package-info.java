/** The public interfaces and values of Glaux. Everything here is kept compatible. */
@NullMarked
package org.glaux.api;

import org.jspecify.annotations.NullMarked;
