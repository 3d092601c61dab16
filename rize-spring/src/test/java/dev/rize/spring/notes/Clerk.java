package dev.rize.spring.notes;

import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import org.springframework.data.auditing.DateTimeProvider;
import org.springframework.data.domain.AuditorAware;
import org.springframework.stereotype.Service;

/** Who is editing, and when. As a service, it is left out of a test slice. */
@Service
class Clerk implements AuditorAware<String>, DateTimeProvider {
    static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    String name = "ann";
    Instant now = START;

    @Override
    public Optional<String> getCurrentAuditor() {
        return Optional.of(name);
    }

    @Override
    public Optional<TemporalAccessor> getNow() {
        return Optional.of(now);
    }
}
