/** One class for each command. They parse and print, and nothing else. */
package org.bundlerank.cli;
