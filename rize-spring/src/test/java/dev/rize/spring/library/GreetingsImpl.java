package dev.rize.spring.library;

class GreetingsImpl implements Greetings {
    @Override
    public String greet(Author author) {
        return "Dear " + author.getName();
    }
}
