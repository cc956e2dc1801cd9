package org.weakmediator.web.tomcat;

import org.apache.coyote.http11.Http11NioProtocol;

/**
 * Tomcat's HTTP protocol with small buffers, which halves the memory that a waiting request holds. It is public because
 * Tomcat makes it by its name.
 */
public final class SmallBufferProtocol extends Http11NioProtocol {
    private static final int REPLY_BUFFER_BYTES = 1 << 10;

    public SmallBufferProtocol() {
        setProperty("socket.appReadBufSize", "2048");
        setProperty("socket.appWriteBufSize", "4096");
        setMaxTrailerSize(1 << 10);
    }

    @Override
    public int getDesiredBufferSize() {
        return REPLY_BUFFER_BYTES;
    }
}
