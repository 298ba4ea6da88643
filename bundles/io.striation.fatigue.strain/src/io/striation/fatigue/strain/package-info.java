/** Local stress and strain, and strain-life damage. */
@NonNullByDefault
package io.striation.fatigue.strain;

import org.eclipse.jdt.annotation.NonNullByDefault;
