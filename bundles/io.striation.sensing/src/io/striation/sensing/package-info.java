/** State and force estimation from a few sensors. */
@NonNullByDefault
package io.striation.sensing;

import org.eclipse.jdt.annotation.NonNullByDefault;
