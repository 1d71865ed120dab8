/** Exact predictions for an infinite class, and the type ordering that maximises them. Start at {@code Theory}. */
package org.bundlerank.theory;
