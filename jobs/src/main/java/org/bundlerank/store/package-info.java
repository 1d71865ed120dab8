/** The run folder, through Hadoop's FileSystem and the Parquet library. Nothing here starts Spark. */
package org.bundlerank.store;
