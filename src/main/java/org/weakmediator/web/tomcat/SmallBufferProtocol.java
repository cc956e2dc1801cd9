package org.weakmediator.web.tomcat;

import org.apache.coyote.http11.Http11NioProtocol;

/** Tomcat's HTTP with small buffers, which halves what a waiting request holds. Tomcat makes it by its name, so it is public. */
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
