/**
 * The web page and the HTTP queries. One thread follows the job's output topics into a bounded
 * store, which the request threads read without locks. {@link dev.cuttree.view.View} starts both.
 * It uses the modules {@code kafka} and {@code formats}, and Javalin.
 */
@NullMarked
package dev.cuttree.view;

import org.jspecify.annotations.NullMarked;
