package dev.rize.examples.library;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Serves authors and their books over HTTP. */
@SpringBootApplication(proxyBeanMethods = false)
public class LibraryApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(LibraryApplication.class, arguments);
    }
}
