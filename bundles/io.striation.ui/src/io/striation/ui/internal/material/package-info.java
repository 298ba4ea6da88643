/** The dialog that searches the material libraries. */
@NonNullByDefault
package io.striation.ui.internal.material;

import org.eclipse.jdt.annotation.NonNullByDefault;
