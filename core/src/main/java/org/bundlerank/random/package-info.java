/** Random numbers that are the same bits on every machine, JDK and release. */
package org.bundlerank.random;
