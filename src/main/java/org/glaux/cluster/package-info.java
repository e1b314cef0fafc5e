/** Runs tasks on Apache Ignite's compute grid. Nothing outside this package refers to Ignite. */
@NullMarked
package org.glaux.cluster;

import org.jspecify.annotations.NullMarked;
