package v2x.mqtt.socket;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;

/**
 * Spares a connection 300 ms. Once its socket is open, Paho 1.2.5 starts three threads, and looks every 100 ms whether
 * each runs yet. An interrupt only makes it look again, and the thread that waits ends with that job.
 */
public record PromptStartModule(NetworkModule module) implements NetworkModule {
    private static final long LOOK_EVERY_NANOS = 1_000_000;

    @Override
    public void start() throws IOException, MqttException {
        module.start();
        Thread connecting = Thread.currentThread();
        var waker = new Thread(() -> wake(connecting), "MQTT start");
        waker.setDaemon(true);
        waker.start();
    }

    private static void wake(Thread connecting) {
        while (connecting.isAlive()) {
            if (connecting.getState() == Thread.State.TIMED_WAITING) {
                connecting.interrupt();
            }
            LockSupport.parkNanos(LOOK_EVERY_NANOS);
        }
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return module.getInputStream();
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return module.getOutputStream();
    }

    @Override
    public void stop() throws IOException {
        module.stop();
    }

    @Override
    public String getServerURI() {
        return module.getServerURI();
    }
}
