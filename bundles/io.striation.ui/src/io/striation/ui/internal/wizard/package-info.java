/** The wizards that start a study and import files. */
@NonNullByDefault
package io.striation.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
