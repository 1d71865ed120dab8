"""The least that a PySpark job can do: start, write one Parquet row, and stop."""

import sys

from pyspark.sql import SparkSession

spark = (
    SparkSession.builder.master("local[*]")
    .config("spark.ui.enabled", "false")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.driver.host", "127.0.0.1")
    .getOrCreate()
)
spark.range(1).write.parquet(sys.argv[1])
spark.stop()
