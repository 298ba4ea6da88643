/** Virtual sensing as an analysis. */
@NonNullByDefault
package io.striation.analysis.sensing.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
