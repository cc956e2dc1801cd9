package org.weakmediator.web.document;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Writes a shared document to one client with non-blocking I/O: as fast as she reads it, and holding no thread while
 * she does not.
 */
final class Download implements WriteListener, AsyncListener {
    static final int WRITE_BYTES = 8 << 10;

    private final AsyncContext async;
    private final ServletOutputStream out;
    private final Spool middle;
    private final Runnable whenOver;
    private final AtomicBoolean over = new AtomicBoolean();
    private byte @Nullable [] before;
    private byte @Nullable [] after;
    private int position;

    private Download(AsyncContext async, byte[] before, Spool middle, byte[] after, Runnable whenOver)
            throws IOException {
        this.async = async;
        this.out = async.getResponse().getOutputStream();
        this.before = before;
        this.middle = middle;
        this.after = after;
        this.whenOver = whenOver;
    }

    /**
     * Starts sending {@code before}, {@code middle} and {@code after} as the reply's body.
     *
     * @param whenOver runs once, however the download ends, provided that this method returns
     */
    static void start(HttpServletRequest request, byte[] before, Spool middle, byte[] after, Runnable whenOver)
            throws IOException {
        AsyncContext async = request.startAsync();
        // A client that takes nothing for server.tomcat.connection-timeout is dropped. One that is only slow is not.
        async.setTimeout(0);
        Download download = new Download(async, before, middle, after, whenOver);
        async.addListener(download);
        download.out.setWriteListener(download);
    }

    @Override
    public void onWritePossible() throws IOException {
        byte[] buffer = new byte[WRITE_BYTES];
        while (!over.get() && out.isReady()) {
            if (before != null) {
                out.write(before);
                before = null;
            } else if (position < middle.length()) {
                int count = middle.read(position, buffer);
                out.write(buffer, 0, count);
                position += count;
            } else if (after != null) {
                out.write(after);
                after = null;
            } else {
                finish();
            }
        }
    }

    @Override
    public void onError(Throwable failure) {
        finish();
    }

    @Override
    public void onError(AsyncEvent event) {
        finish();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        finish();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        if (over.compareAndSet(false, true)) {
            whenOver.run();
        }
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    private void finish() {
        if (over.compareAndSet(false, true)) {
            whenOver.run();
            async.complete();
        }
    }
}
