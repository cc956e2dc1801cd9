package org.weakmediator.benchmark.service;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The yardstick: a route on the same server that does nothing. */
@RestController
class EmptyEndpoint {
    static final String PATH = "/api/empty";

    @RequestMapping(PATH)
    void nothing(HttpServletResponse response) {
        response.setContentLength(0);
    }
}
