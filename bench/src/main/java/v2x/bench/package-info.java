/**
 * JMH benchmarks, each with a library's way of doing the same work as its baseline.
 *
 * <pre>
 * mvn -q -Pbench -pl bench -am -Dmaven.test.skip package
 * java -jar bench/target/benchmarks.jar
 * </pre>
 */
package v2x.bench;
