package v2x.mqtt.broker;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import v2x.mqtt.BrokerAddress;
import v2x.network.transport.RunFailure;

/**
 * An MQTT broker on a free loopback port, with one thread. Its passwords are new for each run, and known only to that
 * run. It takes messages of any QoS and delivers at QoS 0. It drops none, since lock-step bounds what is under way.
 */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    /** MQTT's own limit. */
    private static final int MOST_PACKET_BYTES = (1 << 28) - 1;

    private final BrokerAccounts accounts = new BrokerAccounts();
    private final EventLoopGroup thread =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("broker", true), NioIoHandler.newFactory());
    private final int port;

    public EmbeddedBroker() {
        var router = new MessageRouter(thread);
        ChannelFuture bound = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childHandler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(
                                        new MqttDecoder(MOST_PACKET_BYTES),
                                        MqttEncoder.INSTANCE,
                                        new BrokerConnection(channel, accounts, router));
                    }
                })
                .bind(LOOPBACK, 0)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            close();
            throw new RunFailure(
                    "the embedded broker could not listen on " + LOOPBACK + ". Use --broker or --mode local.",
                    bound.cause());
        }
        port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
    }

    public BrokerAddress address() {
        return addressFor(accounts.owner());
    }

    /** Credentials that can read a run's observations and send its commands, and nothing else. */
    public BrokerAddress admitControllers(String run) {
        return addressFor(accounts.admitControllers(run));
    }

    private BrokerAddress addressFor(BrokerAccounts.Account account) {
        return new BrokerAddress(LOOPBACK, port, account.user(), account.password());
    }

    /** Hangs up on every client. */
    @Override
    public void close() {
        thread.shutdownGracefully(0, 0, TimeUnit.SECONDS).awaitUninterruptibly(1, TimeUnit.SECONDS);
    }
}
