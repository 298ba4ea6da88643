/** Runs an analysis for several values of one setting. */
@NonNullByDefault
package io.striation.analysis.sweep.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
