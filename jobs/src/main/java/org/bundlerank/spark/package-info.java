/** The Spark job: plan, broadcast, mapPartitions, aggregate. It keeps to the Java API that Spark 3.5 and 4 share. */
package org.bundlerank.spark;
