/** Rules that merge the graders' rankings into one. Get one by name from {@code Rules}. */
package org.bundlerank.rule;
