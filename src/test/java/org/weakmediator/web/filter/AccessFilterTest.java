package org.weakmediator.web.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.weakmediator.session.access.OperatorKey;
import org.weakmediator.session.error.RefusalException;
import org.weakmediator.support.Api;
import org.weakmediator.support.RawHttp;
import org.weakmediator.support.TestDatabase;
import org.weakmediator.support.TestServer;

@ExtendWith(OutputCaptureExtension.class)
class AccessFilterTest {
    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:80, 200",
        "example.test, 403",
        "127.0.0.1.example.test, 403",
        "notlocalhost, 403"
    })
    void withoutAKeyOnlyLoopbackNamesAreAnswered(String host, int status) throws IOException {
        assertThat(RawHttp.exchange(
                        TestServer.shared().port(), "GET /api/v1/sessions HTTP/1.1\r\nHost: " + host + "\r\n\r\n"))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void withoutAKeyOnlyLoopbackAddressesAreAnswered() throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/api/v1/sessions");
        request.setRemoteAddr("192.0.2.1");
        MockHttpServletResponse response = new MockHttpServletResponse();

        TestServer.shared().bean(AccessFilter.class).doFilter(request, response, new MockFilterChain());

        assertThat(response.getContentAsString()).contains("loopback-only");
    }

    @Test
    void aServerForOthersGeneratesItsKeyOnceAndKeepsIt(CapturedOutput log) {
        // Port -1 starts everything but the listener.
        String[] settings = TestDatabase.create(TestDatabase.Vendor.SQLITE)
                .settings("--server.address=0.0.0.0", "--server.port=-1");
        TestServer.start(settings).close();
        try (TestServer again = TestServer.start(settings)) {
            Matcher logged = Pattern.compile("wm_\\S+").matcher(log.getAll());
            assertThat(logged.find()).isTrue();
            again.bean(OperatorKey.class).require(logged.group());
            assertThat(logged.find()).isFalse();
            assertThatThrownBy(() -> again.bean(OperatorKey.class).require(null))
                    .isInstanceOf(RefusalException.class);
        }
    }

    @Test
    void pagesMayLoadOnlyTheServersOwnFilesAndRepliesAreNotCached() {
        Api api = TestServer.shared().api();
        assertThat(api.get("/examples/index.json").expect(200).header("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe");
        assertThat(api.get("/api/v1/sessions").header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void eachClientHasItsOwnBurstAndAnIpv6NetworkIsOneClient() {
        RateLimiter limit = new RateLimiter(true, 0.01, 2);
        Stream.of("192.0.2.1", "192.0.2.1", "192.0.2.2", "2001:db8:0:0:1:2:3:4", "2001:db8::9", "2001:db8:0:1::9")
                .forEach(limit::admit);

        for (String address : List.of("192.0.2.1", "2001:db8::7")) {
            assertThat(catchThrowableOfType(RefusalException.class, () -> limit.admit(address))
                            .retryAfter()
                            .toSeconds())
                    .isBetween(50L, 100L);
        }
        RateLimiter off = new RateLimiter(false, 0.01, 1);
        Stream.of("192.0.2.1", "192.0.2.1").forEach(off::admit);
    }
}
