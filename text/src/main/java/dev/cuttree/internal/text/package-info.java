/**
 * How people spell and read things, for files and topics alike. Internal: any release may change
 * it. Uses the JDK alone.
 */
@NullMarked
package dev.cuttree.internal.text;

import org.jspecify.annotations.NullMarked;
