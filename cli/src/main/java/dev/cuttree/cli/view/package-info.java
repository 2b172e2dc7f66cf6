/** The command that serves the web page against any broker. */
@NullMarked
package dev.cuttree.cli.view;

import org.jspecify.annotations.NullMarked;
