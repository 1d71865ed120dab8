/** Self-contained HTML pages. All text is escaped in {@code Page}, and charts are data that a small script draws. */
package org.bundlerank.report;
