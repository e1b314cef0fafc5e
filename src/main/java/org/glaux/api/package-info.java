/**
 * The public interfaces and values of Glaux. Everything here is kept compatible, except the
 * constructors of results and exceptions: those are public only for Glaux's own use, and may change
 * in any release.
 */
@NullMarked
package org.glaux.api;

import org.jspecify.annotations.NullMarked;
