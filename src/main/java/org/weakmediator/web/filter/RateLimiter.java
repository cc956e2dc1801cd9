package org.weakmediator.web.filter;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.weakmediator.session.error.ErrorCode;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.session.error.StartupException;

/**
 * Limits how fast each client address may send requests. Each has a token bucket, kept as the time at which that bucket
 * will be full again.
 */
@Component
final class RateLimiter {
    private static final int MOST_CLIENTS = 100_000;
    private static final int IPV6_GROUPS = 8;

    private final boolean enabled;
    private final long nanosEach;
    private final long burstNanos;
    private final LoadingCache<String, AtomicLong> fullAt;

    RateLimiter(
            @Value("${mediator.rate-limit.enabled}") boolean enabled,
            @Value("${mediator.rate-limit.per-second}") double perSecond,
            @Value("${mediator.rate-limit.burst}") int burst) {
        if (!(perSecond >= 0.001) || burst < 1) {
            throw new StartupException(
                    "mediator.rate-limit.per-second must be at least 0.001, and its burst at least 1.", null);
        }
        this.enabled = enabled;
        this.nanosEach = Math.max(1, Math.round(1e9 / perSecond));
        this.burstNanos = Math.multiplyExact(nanosEach, burst);
        this.fullAt = Caffeine.newBuilder()
                .maximumSize(MOST_CLIENTS)
                .expireAfterAccess(Duration.ofNanos(burstNanos))
                .executor(Runnable::run)
                .build(client -> new AtomicLong(System.nanoTime()));
    }

    /** Counts one request from the address, or refuses it with {@code rate-limited}. */
    void admit(String address) {
        if (!enabled) {
            return;
        }
        AtomicLong bucket = Objects.requireNonNull(fullAt.get(clientOf(address)));
        long now = System.nanoTime();
        long before =
                bucket.getAndUpdate(full -> excess(full, now) > 0 ? full : now + Math.max(0, full - now) + nanosEach);
        if (excess(before, now) > 0) {
            throw new RefusalException(
                    ErrorCode.RATE_LIMITED,
                    "This address has sent too many requests. Slow down, or send many players as one batch.",
                    Duration.ofNanos(excess(before, now)));
        }
    }

    /** The nanoseconds until a bucket that is full at {@code full} allows another request; 0 or less if it does now. */
    private long excess(long full, long now) {
        return full - now + nanosEach - burstNanos;
    }

    /**
     * The client that an address counts as: itself for IPv4, and its /64 for IPv6, since one subscriber has all of
     * that. A proxy may pass the address on with its zeros left out.
     */
    private static String clientOf(String address) {
        if (address.indexOf(':') < 0 || address.indexOf('.') >= 0) {
            return address;
        }
        int written = (int) Arrays.stream(address.split(":"))
                .filter(group -> !group.isEmpty())
                .count();
        String whole = address.replace("::", ":" + "0:".repeat(Math.max(0, IPV6_GROUPS - written)));
        return Arrays.stream(whole.split(":"))
                .filter(group -> !group.isEmpty())
                .limit(IPV6_GROUPS / 2)
                .collect(Collectors.joining(":"));
    }
}
