/** Rosettes, and gauges on an FE model. Strains are in microstrain, stresses in MPa. */
@NonNullByDefault
package io.striation.fatigue.gauge;

import org.eclipse.jdt.annotation.NonNullByDefault;
