package dev.rize.spring.library;

import jakarta.persistence.Embeddable;

@Embeddable
public record Address(String city, String street) {}
