/** Makes the jar for Spark from the built product. */
@NonNullByDefault
package io.striation.spark.pack;

import org.eclipse.jdt.annotation.NonNullByDefault;
