/** A real class: its ids, its bundles, and what is made of its rankings. Nothing here reads or writes a file. */
package org.bundlerank.course;
