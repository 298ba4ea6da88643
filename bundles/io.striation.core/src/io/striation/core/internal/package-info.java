/** What the product's own bundles share. */
@NonNullByDefault
package io.striation.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
