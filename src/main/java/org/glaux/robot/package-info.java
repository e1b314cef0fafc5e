/** The commands that the library jar adds to ROBOT when it is in the plugins folder. */
@NullMarked
package org.glaux.robot;

import org.jspecify.annotations.NullMarked;
