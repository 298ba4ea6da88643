/** Strain-life and running reliability as analyses. */
@NonNullByDefault
package io.striation.analysis.strain.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
