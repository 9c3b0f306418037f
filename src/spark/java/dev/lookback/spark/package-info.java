/** What a batch needs to run on Apache Spark, apart from its command line. */
@NullMarked
package dev.lookback.spark;

import org.jspecify.annotations.NullMarked;
