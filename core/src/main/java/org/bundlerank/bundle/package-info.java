/** Who grades what. */
package org.bundlerank.bundle;
