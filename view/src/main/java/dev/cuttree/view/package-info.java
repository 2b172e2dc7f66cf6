/**
 * The web page and the HTTP queries. One thread follows the job's output topics into a bounded
 * store, which the request threads read without locks. {@link dev.cuttree.view.View} starts both.
 */
@NullMarked
package dev.cuttree.view;

import org.jspecify.annotations.NullMarked;
