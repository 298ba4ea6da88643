/** Life distributions fitted to samples. */
@NonNullByDefault
package io.striation.reliability;

import org.eclipse.jdt.annotation.NonNullByDefault;
