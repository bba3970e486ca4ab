package v2x.mqtt.broker;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.server.ServiceRegistry;
import org.apache.activemq.artemis.core.server.impl.ServiceRegistryImpl;
import org.apache.activemq.artemis.utils.ActiveMQThreadPoolExecutor;

/**
 * The embedded broker's threads. Artemis stops its parts while tasks still use them, and on its own threads each such
 * task would end a good run with a stack trace.
 */
final class BrokerThreadPools {
    private static final long IDLE_S = 60;

    private final ServiceRegistry registry = new ServiceRegistryImpl();
    private volatile boolean stopping;

    BrokerThreadPools(Configuration configuration) {
        registry.setExecutorService(pool("broker", configuration.getThreadPoolMaxSize()));
        registry.setIOExecutorService(pool("broker-io", configuration.getPageMaxConcurrentIO()));
        registry.setPageExecutorService(pool("broker-paging", configuration.getPageMaxConcurrentIO()));
    }

    ServiceRegistry registry() {
        return registry;
    }

    /** Stops the server and then the pools. A task that fails from here on is ignored: nobody awaits its result. */
    void stop(AutoCloseable server) {
        stopping = true;
        try {
            server.close();
        } catch (Exception e) {
            // It holds nothing that outlives this JVM.
        }
        registry.getExecutorService().shutdownNow();
        registry.getIOExecutorService().shutdownNow();
        registry.getPageExecutorService().shutdownNow();
    }

    private ExecutorService pool(String name, int threads) {
        return new ActiveMQThreadPoolExecutor(0, threads, IDLE_S, TimeUnit.SECONDS, work -> {
            var thread = new Thread(work, name);
            thread.setDaemon(true);
            Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
            thread.setUncaughtExceptionHandler((failed, problem) -> {
                if (!stopping) {
                    usual.uncaughtException(failed, problem);
                }
            });
            return thread;
        });
    }
}
