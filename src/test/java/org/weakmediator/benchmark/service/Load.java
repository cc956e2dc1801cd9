package org.weakmediator.benchmark.service;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;

/** A closed loop of requests to a loopback port, from one thread, for a fixed time. Any refusal ends it. */
final class Load {
    static final int CONNECTIONS = 32;

    private static final String LENGTH = "Content-Length: ";

    record Figures(double perSecond, double p99Millis) {}

    private static final class Connection {
        final ByteBuffer reply = ByteBuffer.allocate(4096);
        long sentAt;
    }

    private final List<byte[]> requests;
    private int next;

    /** @param requests sent in turn, over and over */
    Load(List<byte[]> requests) {
        this.requests = requests;
    }

    static byte[] request(String method, String path, String token, String json) {
        String body = json.isEmpty()
                ? "\r\n"
                : "Content-Type: application/json\r\n" + LENGTH + json.length() + "\r\n\r\n" + json;
        return (method + " " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + token + "\r\n" + body)
                .getBytes(StandardCharsets.US_ASCII);
    }

    Figures run(int port, Duration length) throws IOException {
        LongStream.Builder latencies = LongStream.builder();
        try (Selector selector = Selector.open()) {
            long started = System.nanoTime();
            for (int i = 0; i < CONNECTIONS; i++) {
                SocketChannel channel =
                        SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
                send(channel.register(selector, SelectionKey.OP_READ, new Connection()));
            }
            for (int open = CONNECTIONS; open > 0; selector.selectedKeys().clear()) {
                if (selector.select(60_000) == 0) {
                    throw new IOException("The server stopped answering.");
                }
                for (SelectionKey key : selector.selectedKeys()) {
                    if (receive(key)) {
                        long now = System.nanoTime();
                        latencies.add(now - ((Connection) key.attachment()).sentAt);
                        if (now - started < length.toNanos()) {
                            send(key);
                        } else {
                            key.channel().close();
                            open--;
                        }
                    }
                }
            }
            double seconds = (System.nanoTime() - started) / 1e9;
            long[] sorted = latencies.build().sorted().toArray();
            return new Figures(sorted.length / seconds, sorted[(int) (0.99 * sorted.length)] / 1e6);
        }
    }

    private void send(SelectionKey key) throws IOException {
        Connection connection = (Connection) key.attachment();
        connection.reply.clear();
        connection.sentAt = System.nanoTime();
        ByteBuffer request = ByteBuffer.wrap(requests.get(next++ % requests.size()));
        while (request.hasRemaining()) {
            ((SocketChannel) key.channel()).write(request);
        }
    }

    /** Returns whether the reply is whole. */
    private static boolean receive(SelectionKey key) throws IOException {
        ByteBuffer reply = ((Connection) key.attachment()).reply;
        if (((SocketChannel) key.channel()).read(reply) < 0) {
            throw new IOException("The server closed a connection.");
        }
        String text = new String(reply.array(), 0, reply.position(), StandardCharsets.ISO_8859_1);
        int headEnd = text.indexOf("\r\n\r\n");
        if (headEnd < 0) {
            return false;
        }
        if (!text.startsWith("HTTP/1.1 20")) {
            throw new IOException(text);
        }
        int at = text.indexOf(LENGTH) + LENGTH.length();
        return text.length() >= headEnd + 4 + Integer.parseInt(text, at, text.indexOf('\r', at), 10);
    }
}
