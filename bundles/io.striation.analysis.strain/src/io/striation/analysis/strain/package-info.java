/** What other analyses need for strain-life: a study's materials and strain records as values. */
@NonNullByDefault
package io.striation.analysis.strain;

import org.eclipse.jdt.annotation.NonNullByDefault;
