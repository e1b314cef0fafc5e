/** The Glaux tab: views that find faults, explain them and mend them, by asking a reasoner. */
@NullMarked
package org.glaux.protege.tab;

import org.jspecify.annotations.NullMarked;
