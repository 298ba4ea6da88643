/** Rosettes and virtual gauges as analyses. */
@NonNullByDefault
package io.striation.analysis.gauge.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
