/** The quick deterministic pass, which knows where it was complete. */
@NullMarked
package org.glaux.saturation;

import org.jspecify.annotations.NullMarked;
