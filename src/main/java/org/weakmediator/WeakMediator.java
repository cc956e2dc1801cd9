package org.weakmediator;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The jar's entry point. */
@SpringBootApplication
public class WeakMediator {
    public static void main(String[] args) {
        SpringApplication.run(WeakMediator.class, args);
    }
}
