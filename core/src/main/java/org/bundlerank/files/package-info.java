/** Files in and out. Every reader takes a file as people really save it, and names the line of each fault. */
package org.bundlerank.files;
