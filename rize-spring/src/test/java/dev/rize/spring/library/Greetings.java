package dev.rize.spring.library;

public interface Greetings {
    String greet(Author author);
}
