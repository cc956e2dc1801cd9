package org.weakmediator.session;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Enumeration;

/**
 * A piece of a session's public JSON, which never changes. It can be many megabytes, so it is read a slice at a time.
 */
public interface StoredDocument {
    /** Which of a session's documents it is. The constants' names are stored in the database, in lower case. */
    enum Part {
        BODY,
        PLAN,
        BILLBOARD
    }

    /** The length in bytes. */
    int length();

    /** Reads the next slice: at least one byte, from an offset that is less than {@link #length}. */
    byte[] slice(int offset);

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    default InputStream open() {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private int offset;

            @Override
            public boolean hasMoreElements() {
                return offset < length();
            }

            @Override
            public InputStream nextElement() {
                byte[] slice = slice(offset);
                offset += slice.length;
                return new ByteArrayInputStream(slice);
            }
        });
    }

    default byte[] readAll() {
        ByteBuffer all = ByteBuffer.allocate(length());
        while (all.hasRemaining()) {
            all.put(slice(all.position()));
        }
        return all.array();
    }
}
