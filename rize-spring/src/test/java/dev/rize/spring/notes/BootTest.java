package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Migration;
import dev.rize.Rize;
import dev.rize.cluster.servers.Postgres;
import dev.rize.error.WrongPasswordException;
import dev.rize.spring.boot.RizeBuilderCustomizer;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionTemplate;

class BootTest {
    private final ApplicationContextRunner application =
            new ApplicationContextRunner().withUserConfiguration(NotesApplication.class);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("notes.rize");
    }

    private ApplicationContextRunner onFile(String... properties) {
        return application.withPropertyValues("rize.file=" + file()).withPropertyValues(properties);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void withNoFileTheLogSaysThatNothingIsKept(CapturedOutput log) {
        application.run(context ->
                assertThat(context.getBean(Database.class).tables().names()).containsExactlyInAnyOrder("Lamp", "Note"));

        assertThat(log).contains("Neither rize.file nor rize.url is set, so the database is in memory");
    }

    @Test
    void aUrlPutsTheDatabaseOnAServer() {
        ApplicationContextRunner onServer = application.withPropertyValues(
                "rize.url=" + Postgres.shared().newUrl().replace("user=postgres", "user=nobody"),
                "rize.credentials.user=postgres");

        onServer.run(first -> onServer.run(second -> {
            first.getBean(Notes.class).save(new Note("shared", 1));
            assertThat(second.getBean(Notes.class).count(Note_.title.eq("shared")))
                    .isEqualTo(1);
        }));
        onServer.withPropertyValues("rize.file=" + file())
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("Set one of them"));
    }

    @Test
    void thePropertiesReachTheDatabase() {
        onFile("rize.password=secret", "rize.cache-size=8MB", "rize.lock-timeout=2s", "rize.sync-every=1s")
                .run(context -> context.getBean(Notes.class).save(new Note("kept", 1)));

        onFile("rize.password=other")
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining(WrongPasswordException.class.getName()));
        onFile("rize.password=secret", "rize.read-only=true", "rize.refuse-scans=true")
                .run(context -> {
                    Notes notes = context.getBean(Notes.class);
                    assertThat(notes.count(Note_.title.eq("kept"))).isEqualTo(1);
                    assertThatThrownBy(() -> notes.findAll(Note_.rank.eq(1)))
                            .isInstanceOf(InvalidDataAccessApiUsageException.class);
                    assertThatThrownBy(() -> notes.save(new Note("more", 2))).hasMessageContaining("read-only");
                });
    }

    @Test
    void aSecretThatIsMissingOrMalformedIsRefusedAndNotShown() {
        for (String property : List.of("rize.password=", "rize.password=${NOT_SET_ANYWHERE}", "rize.key=tooShort")) {
            onFile(property)
                    .run(context -> assertThat(context)
                            .getFailure()
                            .rootCause()
                            .hasMessageContaining(property.split("=", -1)[0])
                            .hasMessageNotContaining("tooShort"));
        }
        assertThat(file()).doesNotExist();
    }

    @Test
    void aMisspeltPropertyIsRefusedAndItsValueNotShown() {
        for (String name : List.of("rize.pasword", "rize.credentials.pasword", "rize.file.password")) {
            onFile(name + "=hunter2")
                    .run(context -> assertThat(context)
                            .getFailure()
                            .rootCause()
                            .hasMessageContainingAll(name, "no such property", "password, key")
                            .hasMessageNotContaining("hunter2"));
        }
        assertThat(file()).doesNotExist();
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void bootsReportOfARefusedPropertyShowsNoSecret(CapturedOutput log) {
        for (String name : List.of("rize.pasword", "rize.key", "rize.url")) {
            var start = new SpringApplicationBuilder(NotesApplication.class).web(WebApplicationType.NONE);

            assertThatThrownBy(() -> start.run("--rize.file=" + file(), "--" + name + "=hunter2"))
                    .hasStackTraceContaining(name);
            assertThat(log).contains(name).doesNotContain("hunter2");
        }
    }

    @Test
    void otherSpellingsAndTheSystemsOwnPropertiesPass() {
        onFile("rize.groupHeapShare=0.1", "rize.open_in_view=false", "rize.repositories=")
                .withSystemProperties("rize.home=elsewhere")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void aFileWithAPlaceholderThatHasNoValueIsRefused() {
        application
                .withPropertyValues("rize.file=" + folder + "/${NOT_SET_ANYWHERE}.rize")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("rize.file", "placeholder"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void migrationsAndCustomizersAreBeans() {
        application
                .withBean(
                        RizeBuilderCustomizer.class,
                        () -> builder ->
                                builder.migration(2, store -> store.settings().set("second", true)))
                .withBean(Migration.class, First::new)
                .run(context -> assertThat(
                                context.getBean(DataStore.class).settings().keys())
                        .containsExactly("first", "second"));
    }

    static final class First implements Migration {
        @Override
        public int number() {
            return 1;
        }

        @Override
        public void migrate(DataStore store) {
            store.settings().set("first", true);
        }
    }

    /** It is made before the database and declares no need of it, so Spring would destroy it afterwards. */
    static final class Farewell implements DisposableBean {
        Database database;

        @Override
        public void destroy() {
            database.settings().set("last words", "goodbye");
        }
    }

    @Test
    void theDatabaseClosesLast() {
        onFile().withBean(Farewell.class)
                .run(context -> context.getBean(Farewell.class).database = context.getBean(Database.class));

        try (Database reopened = Rize.open(file())) {
            assertThat(reopened.settings().get("last words", String.class)).contains("goodbye");
        }
    }

    @Test
    void healthAndMetricsFollowTheDatabase() {
        onFile().run(context -> {
            var meters = new SimpleMeterRegistry();
            context.getBean(MeterBinder.class).bindTo(meters);
            Notes notes = context.getBean(Notes.class);
            TransactionTemplate outer = context.getBean(TransactionTemplate.class);
            var inner = new TransactionTemplate(outer.getTransactionManager());
            inner.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
            long id = notes.save(new Note("a", 1)).id;
            outer.executeWithoutResult(TransactionStatus::setRollbackOnly);
            assertThatThrownBy(() -> outer.executeWithoutResult(status -> {
                        assertThat(meters.get("rize.transactions.active")
                                        .gauge()
                                        .value())
                                .isEqualTo(1);
                        notes.getReferenceById(id).rank = 2;
                        inner.executeWithoutResult(apart -> notes.getReferenceById(id).rank = 3);
                    }))
                    .isInstanceOf(OptimisticLockingFailureException.class);

            assertThat(Stream.of("committed", "rolled-back", "failed")
                            .map(outcome -> meters.get("rize.transactions")
                                    .tag("outcome", outcome)
                                    .functionCounter()
                                    .count()))
                    .containsExactly(2.0, 1.0, 1.0);
            assertThat(meters.get("rize.transactions.active").gauge().value()).isZero();
            assertThat(meters.get("rize.file.size").gauge().value()).isEqualTo((double) Files.size(file()));
            HealthIndicator health = context.getBean("rizeHealthIndicator", HealthIndicator.class);
            assertThat(health.health().getStatus()).isEqualTo(Status.UP);
            context.getBean(Database.class).close();
            assertThat(health.health().getStatus()).isEqualTo(Status.DOWN);
        });
    }

    @Test
    void openInViewCanBeTurnedOff() {
        var web = new WebApplicationContextRunner().withUserConfiguration(NotesApplication.class);

        web.run(context -> assertThat(context).hasBean("rizeOpenInViewFilter"));
        web.withPropertyValues("rize.open-in-view=false")
                .run(context -> assertThat(context).doesNotHaveBean("rizeOpenInViewFilter"));
    }

    @Test
    void thePropertiesAreDescribedForTools() throws IOException {
        Path classes = Path.of("target/classes");

        assertThat(Files.readString(classes.resolve("META-INF/spring-configuration-metadata.json")))
                .contains("rize.file", "Path of the database file", "rize.open-in-view", "rize.repositories.enabled");
    }
}
