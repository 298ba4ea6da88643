/** Reads, writes, describes and checks studies, for the product's own bundles. */
@NonNullByDefault
package io.striation.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
