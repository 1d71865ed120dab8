/** Recomputes the paper's tables and figures, and compares them with what it prints. */
package org.bundlerank.paper;
