/** Runs the commands of Striation with their jobs on Apache Spark. */
@NonNullByDefault
package io.striation.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
