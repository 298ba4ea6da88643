/** The look-up of readers, and what the product's own readers share. */
@NonNullByDefault
package io.striation.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
