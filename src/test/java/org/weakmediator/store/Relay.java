package org.weakmediator.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/** Passes connections from a loopback port on to the test's database, until it is cut. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile boolean cut;

    Relay(String host, int port) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                sockets.add(client);
                if (cut) {
                    client.close();
                } else {
                    Socket database = new Socket(host, port);
                    pump(client, database);
                    pump(database, client);
                }
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
    }

    private static void pump(Socket from, Socket to) {
        inBackground(() -> {
            try (to) {
                to.setTcpNoDelay(true);
                return from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }

    /** It ends, with an exception that nobody needs, when its socket closes. */
    private static void inBackground(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
