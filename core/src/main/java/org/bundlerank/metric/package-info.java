/** How good a ranking is, and exact summaries of many such scores. */
package org.bundlerank.metric;
