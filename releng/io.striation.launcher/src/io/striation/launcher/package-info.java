/**
 * Starts the product. It stands in for Eclipse's launcher, which takes its own options out of a
 * command's arguments, writes into the installation and loads the workbench's bundles for every
 * command. It runs before OSGi, and is no API.
 */
@NonNullByDefault
package io.striation.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
