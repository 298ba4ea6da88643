/** Shows the help of settings and the manual, without a browser. */
@NonNullByDefault
package io.striation.ui.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
