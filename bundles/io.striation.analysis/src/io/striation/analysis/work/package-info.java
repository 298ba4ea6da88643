/** Hands independent pieces of work to the cores of this machine, or to a cluster. */
@NonNullByDefault
package io.striation.analysis.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
