package dev.lookback.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs one Spark task for each item. */
public final class SparkTasks {
    private SparkTasks() {}

    /** Unlike {@code collect}, this hands over each result as it arrives, once, and holds none. */
    public static <T> void run(
            JavaSparkContext spark, List<T> items, Function<T, byte[]> task, ObjIntConsumer<byte[]> results) {
        spark.sc()
                .runJob(
                        spark.parallelize(items, items.size()).map(task).rdd(),
                        (Function1<Iterator<byte[]>, byte[]> & Serializable) partition -> partition.next(),
                        (index, bytes) -> {
                            results.accept(bytes, (Integer) index);
                            return BoxedUnit.UNIT;
                        },
                        ClassTag.<byte[]>apply(byte[].class));
    }
}
