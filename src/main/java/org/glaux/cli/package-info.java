/** The command line. A command is a subclass of {@code OntologyCommand}, listed in {@code Main}. */
@NullMarked
package org.glaux.cli;

import org.jspecify.annotations.NullMarked;
