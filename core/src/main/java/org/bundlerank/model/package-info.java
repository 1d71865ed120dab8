/** Small immutable values that every other package speaks in. */
package org.bundlerank.model;
